package proofplay.api.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import org.jspecify.annotations.Nullable;

/** A path under {@code /api/v1} with its query, every piece of it escaped. */
record Route(String path, String query) {
    static Route of(Object... segments) {
        StringBuilder path = new StringBuilder("/api/v1");
        for (Object segment : segments) {
            path.append('/').append(escape(segment));
        }
        return new Route(path.toString(), "");
    }

    /** Adds a query parameter, unless it is null or blank. */
    Route with(String name, @Nullable Object value) {
        if (value == null || value.toString().isBlank()) {
            return this;
        }
        return new Route(path, query + (query.isEmpty() ? "?" : "&") + name + "=" + escape(value));
    }

    private static String escape(Object text) {
        return URLEncoder.encode(text.toString(), UTF_8).replace("+", "%20");
    }
}
