package proofplay.service.http;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Type;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpStatus;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.mvc.method.annotation.RequestBodyAdviceAdapter;
import proofplay.api.files.FileKind;
import proofplay.api.files.GameFiles;
import proofplay.api.wire.site.SitePage;

/** Holds request bodies to their limits before they are parsed. */
@ControllerAdvice
public class BodyLimit extends RequestBodyAdviceAdapter {
    /** Room for the longest text, a level's description, with every character an emoji in JSON's escapes, or for the ids of a full collection. */
    private static final int JSON_KIBIBYTES = 64;

    /** The same for a page that an admin writes. */
    private static final int PAGE_KIBIBYTES = 640;

    public static byte[] read(FileKind kind, InputStream file) throws IOException {
        return read(file, kind.maxBytes(), kind.tooLarge());
    }

    /** {@code encoding} is blank unless the file's author names one. */
    public static byte[] read(FileKind kind, MultipartFile file, String encoding) throws IOException {
        return GameFiles.toUtf8(kind, read(kind, file.getInputStream()), encoding);
    }

    public static byte[] read(InputStream stream, int limit, String complaint) throws IOException {
        try (stream) {
            byte[] bytes = stream.readNBytes(limit + 1);
            if (bytes.length > limit) {
                throw new Refusal(HttpStatus.CONTENT_TOO_LARGE, complaint);
            }
            return bytes;
        }
    }

    @Override
    public boolean supports(MethodParameter parameter, Type type, Class<? extends HttpMessageConverter<?>> converter) {
        return true;
    }

    @Override
    public HttpInputMessage beforeBodyRead(
            HttpInputMessage message,
            MethodParameter parameter,
            Type type,
            Class<? extends HttpMessageConverter<?>> converter)
            throws IOException {
        int limit = type == SitePage.PageText.class ? PAGE_KIBIBYTES : JSON_KIBIBYTES;
        byte[] body = read(message.getBody(), limit << 10, "The body is larger than the limit of " + limit + " KiB.");
        return new HttpInputMessage() {
            @Override
            public InputStream getBody() {
                return new ByteArrayInputStream(body);
            }

            @Override
            public HttpHeaders getHeaders() {
                return message.getHeaders();
            }
        };
    }
}
