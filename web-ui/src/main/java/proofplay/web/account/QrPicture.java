package proofplay.web.account;

import static java.nio.charset.StandardCharsets.UTF_8;
import static proofplay.view.Texts.tr;

import com.vaadin.flow.component.Component;
import io.nayuki.qrcodegen.QrCode;
import java.util.Base64;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import proofplay.web.parts.Plain;

/** A text as a QR code, black on white in either theme. */
final class QrPicture {
    private static final int MARGIN = 4;

    private QrPicture() {}

    static Component of(String text) {
        QrCode code = QrCode.encodeText(text, QrCode.Ecc.MEDIUM);
        String squares = IntStream.range(0, code.size * code.size)
                .filter(at -> code.getModule(at % code.size, at / code.size))
                .mapToObj(at -> "M" + (at % code.size + MARGIN) + " " + (at / code.size + MARGIN) + "h1v1h-1z")
                .collect(Collectors.joining());
        String svg =
                "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %1$d %1$d' shape-rendering='crispEdges'><path fill='#fff' d='M0 0h%1$dv%1$dH0z'/><path d='%2$s'/></svg>"
                        .formatted(code.size + 2 * MARGIN, squares);
        return Plain.tag(
                "img",
                "class",
                "qr",
                "alt",
                tr("QR code"),
                "src",
                "data:image/svg+xml;base64," + Base64.getEncoder().encodeToString(svg.getBytes(UTF_8)));
    }
}
