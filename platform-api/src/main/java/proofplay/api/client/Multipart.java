package proofplay.api.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.UUID;

/** A multipart/form-data body. Part names are ours and double as file names, so no user's text reaches a header. */
final class Multipart {
    private final String boundary = "proofplay-" + UUID.randomUUID();
    private final ByteArrayOutputStream body = new ByteArrayOutputStream();

    void file(String name, byte[] content) {
        part(name + "\"; filename=\"" + name, "application/octet-stream", content);
    }

    void text(String name, String content) {
        part(name, "text/plain; charset=UTF-8", content.getBytes(UTF_8));
    }

    Body finish() {
        write("--" + boundary + "--\r\n");
        return new Body("multipart/form-data; boundary=" + boundary, body.toByteArray());
    }

    private void part(String disposition, String type, byte[] content) {
        write("--" + boundary + "\r\nContent-Disposition: form-data; name=\"" + disposition + "\"\r\n");
        write("Content-Type: " + type + "\r\n\r\n");
        body.writeBytes(content);
        write("\r\n");
    }

    private void write(String text) {
        body.writeBytes(text.getBytes(UTF_8));
    }
}
