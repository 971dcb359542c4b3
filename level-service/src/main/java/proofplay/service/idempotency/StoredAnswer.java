package proofplay.service.idempotency;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.http.HttpHeaders;
import org.springframework.web.util.ContentCachingResponseWrapper;
import proofplay.api.IdempotencyHeaders;

/** A successful answer, as it is kept for repeats. */
@SuppressWarnings("ArrayRecordComponent")
record StoredAnswer(int status, Map<String, String> headers, byte[] body) {
    static StoredAnswer of(ContentCachingResponseWrapper response) {
        Map<String, String> headers = new HashMap<>();
        for (String name : List.of(HttpHeaders.CONTENT_TYPE, HttpHeaders.LOCATION)) {
            String value = response.getHeader(name);
            if (value != null) {
                headers.put(name, value);
            }
        }
        return new StoredAnswer(response.getStatus(), headers, response.getContentAsByteArray());
    }

    void replay(HttpServletResponse response) throws IOException {
        response.setStatus(status);
        headers.forEach(response::setHeader);
        response.setHeader(IdempotencyHeaders.REPLAYED, "true");
        response.getOutputStream().write(body);
    }
}
