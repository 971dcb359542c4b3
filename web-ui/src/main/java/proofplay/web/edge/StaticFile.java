package proofplay.web.edge;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import org.springframework.core.io.ClassPathResource;
import org.springframework.http.CacheControl;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseEntity;
import org.springframework.util.DigestUtils;

/** A file that is the same for everyone. It is compressed here, once, and not by the server for each visitor. */
public final class StaticFile {
    private static final Pattern GZIP = Pattern.compile("gzip(,|$)");

    private final String type;
    private final byte[] content;
    private final byte[] packed;
    private final String hash;

    public StaticFile(String type, byte[] content) {
        this.type = type;
        this.content = content;
        packed = gzip(content);
        hash = DigestUtils.md5DigestAsHex(content);
    }

    public static String text(String resource) {
        try {
            return new ClassPathResource(resource).getContentAsString(UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String hash() {
        return hash;
    }

    /** A browser may keep it for good if its address has the hash as {@code v}, and must otherwise ask again. The tag is weak, since both forms share it. */
    public ResponseEntity<byte[]> answer(HttpServletRequest request) {
        ResponseEntity.BodyBuilder answer = ResponseEntity.ok()
                .header(HttpHeaders.CONTENT_TYPE, type)
                .varyBy(HttpHeaders.ACCEPT_ENCODING)
                .cacheControl(
                        hash.equals(request.getParameter("v"))
                                ? CacheControl.maxAge(Duration.ofDays(365)).immutable()
                                : CacheControl.noCache())
                .eTag("W/\"" + hash + "\"");
        boolean pack = !type.startsWith("image/")
                && GZIP.matcher(Objects.toString(request.getHeader(HttpHeaders.ACCEPT_ENCODING), ""))
                        .find();
        return pack ? answer.header(HttpHeaders.CONTENT_ENCODING, "gzip").body(packed) : answer.body(content);
    }

    private static byte[] gzip(byte[] content) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }
}
