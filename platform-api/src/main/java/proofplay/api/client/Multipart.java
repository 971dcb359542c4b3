package proofplay.api.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A multipart/form-data body. Part names are ours and double as file names, so no user's text reaches a header. */
final class Multipart {
    private final String boundary = "proofplay-" + UUID.randomUUID();
    private final ByteArrayOutputStream body = new ByteArrayOutputStream();

    /** Adds a file, unless it is null. */
    Multipart file(String name, byte @Nullable [] content) {
        if (content != null) {
            part(name + "\"; filename=\"" + name, "application/octet-stream", content);
        }
        return this;
    }

    /** Adds a field, unless it is null or blank. */
    Multipart text(String name, @Nullable String content) {
        if (content != null && !content.isBlank()) {
            part(name, "text/plain; charset=UTF-8", content.getBytes(UTF_8));
        }
        return this;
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
