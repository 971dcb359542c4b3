package proofplay.web.edge;

import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import org.springframework.security.web.header.HeaderWriter;
import org.springframework.security.web.header.HeaderWriterFilter;
import org.springframework.security.web.header.writers.ContentSecurityPolicyHeaderWriter;
import org.springframework.security.web.header.writers.DelegatingRequestMatcherHeaderWriter;
import org.springframework.security.web.header.writers.HstsHeaderWriter;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter.ReferrerPolicy;
import org.springframework.security.web.header.writers.XContentTypeOptionsHeaderWriter;
import org.springframework.security.web.header.writers.frameoptions.XFrameOptionsHeaderWriter;
import org.springframework.security.web.util.matcher.NegatedRequestMatcher;
import org.springframework.security.web.util.matcher.RequestMatcher;

/** The security headers of every response. Caching is left to whatever makes the response. */
final class SecurityHeaders {
    /** Vaadin's client starts from an inline script and evaluates what the server sends it, hence the two exceptions. */
    private static final String POLICY =
            "default-src 'self'; script-src 'self' 'unsafe-inline' 'unsafe-eval'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; font-src 'self' data:; object-src 'none'; base-uri 'self'; form-action 'self'; frame-ancestors 'none'";
    /** The embeddable player acts for no account, so it alone may be framed. It needs none of Vaadin's exceptions, and only the right to compile a game's module. */
    private static final String EMBED_POLICY =
            "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; object-src 'none'; base-uri 'none'; form-action 'none'; frame-ancestors *";

    private static final Pattern EMBED = Pattern.compile("/levels/[\\w-]+/embed");

    private SecurityHeaders() {}

    static HeaderWriterFilter filter() {
        RequestMatcher embedded = request -> request.getMethod().equals("GET")
                && EMBED.matcher(request.getRequestURI()).matches();
        RequestMatcher others = new NegatedRequestMatcher(embedded);
        HeaderWriterFilter filter = new HeaderWriterFilter(List.of(
                only(embedded, new ContentSecurityPolicyHeaderWriter(EMBED_POLICY)),
                only(others, new ContentSecurityPolicyHeaderWriter(POLICY)),
                only(others, new XFrameOptionsHeaderWriter()),
                new XContentTypeOptionsHeaderWriter(),
                new ReferrerPolicyHeaderWriter(ReferrerPolicy.SAME_ORIGIN),
                new HstsHeaderWriter(Duration.ofDays(365).toSeconds(), /* includeSubDomains= */ false)));
        // Otherwise they are written at the last moment, which a page forwarded to Vaadin's servlet has passed.
        filter.setShouldWriteHeadersEagerly(true);
        return filter;
    }

    private static HeaderWriter only(RequestMatcher requests, HeaderWriter writer) {
        return new DelegatingRequestMatcherHeaderWriter(requests, writer);
    }
}
