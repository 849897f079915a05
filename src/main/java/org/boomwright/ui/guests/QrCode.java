package org.boomwright.ui.guests;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.EncodeHintType;
import com.google.zxing.WriterException;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.qrcode.QRCodeWriter;
import com.vaadin.flow.component.html.Image;
import java.util.Base64;
import java.util.Map;

/** A link for a phone's camera. It is black on white in the dark theme too, since not every scanner reads the reverse. */
final class QrCode extends Image {
    QrCode(String link, String description) {
        super("data:image/svg+xml;base64," + Base64.getEncoder().encodeToString(svg(link)), description);
        addClassName("qr-code");
    }

    static byte[] svg(String link) {
        BitMatrix modules = encode(link);
        StringBuilder dark = new StringBuilder();
        for (int y = 0; y < modules.getHeight(); y++) {
            for (int x = 0; x < modules.getWidth(); x++) {
                if (modules.get(x, y)) {
                    dark.append('M').append(x).append(' ').append(y).append("h1v1h-1z");
                }
            }
        }
        return """
                <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %1$s %1$s" width="50mm" height="50mm" shape-rendering="crispEdges">
                <rect width="%1$s" height="%1$s" fill="#fff"/><path d="%2$s"/></svg>""".formatted(modules.getWidth(), dark).getBytes(UTF_8);
    }

    private static BitMatrix encode(String link) {
        try {
            var hints = Map.of(EncodeHintType.ERROR_CORRECTION, "M", EncodeHintType.CHARACTER_SET, UTF_8.name());
            return new QRCodeWriter().encode(link, BarcodeFormat.QR_CODE, 0, 0, hints);
        } catch (WriterException e) {
            throw new IllegalStateException("A link is far shorter than a QR code allows", e);
        }
    }
}
