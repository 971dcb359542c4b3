package proofplay.web.edge;

import jakarta.servlet.http.HttpServletRequest;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

/** The address under which the site names its pages to others. */
@Component
public class PublicAddress {
    private final String configured;

    PublicAddress(@Value("${proofplay.public.url:}") String configured) {
        this.configured = configured.strip().replaceFirst("/+$", "");
    }

    /** Then browsers reach the site over TLS, whatever a proxy says or is trusted to say. */
    boolean isHttps() {
        return configured.regionMatches(true, 0, "https:", 0, "https:".length());
    }

    /** {@code PROOFPLAY_PUBLIC_URL}, or without that, the address that a request came to. It has no slash at its end. */
    public String of(HttpServletRequest request) {
        return configured.isEmpty() ? Requests.origin(request) : configured;
    }
}
