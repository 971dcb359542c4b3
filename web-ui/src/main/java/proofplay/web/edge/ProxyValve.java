package proofplay.web.edge;

import jakarta.servlet.ServletException;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.apache.catalina.Globals;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ValveBase;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.stereotype.Component;

/**
 * Runs after Tomcat has applied a trusted proxy's headers, and covers for a proxy that is not trusted. It is a valve
 * because Tomcat's own session cookie does not see what a filter changes in a request.
 */
final class ProxyValve extends ValveBase {
    private static final List<String> UNREAD_HEADERS = List.of("Forwarded", "X-Real-IP");
    private static final List<String> READ_HEADERS = List.of("X-Forwarded-For", "X-Forwarded-Proto");

    private final boolean https;
    private final IgnoredForwarding ignored;

    /** Puts the valve in the site's Tomcat. */
    @Component
    record Installer(PublicAddress address, IgnoredForwarding ignored)
            implements WebServerFactoryCustomizer<TomcatServletWebServerFactory> {
        @Override
        public void customize(TomcatServletWebServerFactory tomcat) {
            tomcat.addContextValves(new ProxyValve(address.isHttps(), ignored));
        }
    }

    private ProxyValve(boolean https, IgnoredForwarding ignored) {
        super(/* asyncSupported= */ true);
        this.https = https;
        this.ignored = ignored;
    }

    @Override
    public void invoke(Request request, Response response) throws IOException, ServletException {
        if (https) {
            request.setSecure(true);
        }
        boolean trusted = Objects.equals(request.getAttribute(Globals.REQUEST_FORWARDED_ATTRIBUTE), true);
        if (trusted
                ? lacksVisitorsAddress(request)
                : hasAny(request, READ_HEADERS) || hasAny(request, UNREAD_HEADERS)) {
            ignored.note(new IgnoredForwarding.Sighting(request.getPeerAddr(), trusted, Instant.now()));
        }
        getNext().invoke(request, response);
    }

    /** Tomcat has consumed any X-Forwarded-For by now. A visitor on the proxy's own machine has its address in the other headers too. */
    private static boolean lacksVisitorsAddress(Request request) {
        String peer = request.getPeerAddr();
        return request.getRemoteAddr().equals(peer)
                && UNREAD_HEADERS.stream()
                        .map(request::getHeader)
                        .anyMatch(value -> value != null && !value.contains(peer));
    }

    private static boolean hasAny(Request request, List<String> headers) {
        return headers.stream().anyMatch(header -> request.getHeader(header) != null);
    }
}
