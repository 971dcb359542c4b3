package proofplay.web.edge;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.net.InetAddress;
import java.time.Duration;
import java.util.List;
import org.apache.catalina.valves.RemoteIpValve;
import org.junit.jupiter.api.Test;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServer;
import proofplay.testing.Calls;

class ProxyValveTest {
    private static final String[] FORWARDED = {"X-Forwarded-For", "203.0.113.9", "X-Forwarded-Proto", "https"};

    private final IgnoredForwarding ignored = new IgnoredForwarding();

    @Test
    void behindAProxyThatIsNotNamedCookiesFollowThePublicAddressAndTheProxyIsReported() {
        assertThat(cookies("https://play.example.org", "none", FORWARDED))
                .hasSize(2)
                .allMatch(cookie -> cookie.contains("Secure"));
        assertThat(ignored.latest().orElseThrow().range()).isEqualTo("127.0.0.1/32");
    }

    @Test
    void aSiteWithoutTlsHasNoSecureCookiesAndNothingToReport() {
        assertThat(cookies("http://play.example.org", "none"))
                .hasSize(2)
                .noneMatch(cookie -> cookie.contains("Secure"));
        assertThat(ignored.latest()).isEmpty();
    }

    @Test
    void aNamedProxyIsReportedOnlyIfItUsesAHeaderThatIsNotRead() {
        cookies("", "127.0.0.1/32", FORWARDED);
        assertThat(ignored.latest()).isEmpty();

        cookies("", "127.0.0.1/32", "X-Real-IP", "203.0.113.9");
        assertThat(ignored.latest().orElseThrow().trusted()).isTrue();
    }

    /** Those of a server that sets one of the site's and Tomcat's own. */
    private List<String> cookies(String publicUrl, String trusted, String... headers) {
        TomcatServletWebServerFactory tomcat = new TomcatServletWebServerFactory(0);
        tomcat.setAddress(InetAddress.getLoopbackAddress());
        RemoteIpValve forwarding = new RemoteIpValve();
        forwarding.setInternalProxies(trusted);
        tomcat.addEngineValves(forwarding);
        new ProxyValve.Installer(new PublicAddress(publicUrl), ignored).customize(tomcat);
        WebServer server = tomcat.getWebServer(context -> context.addServlet("cookies", new HttpServlet() {
                    @Override
                    protected void doGet(HttpServletRequest request, HttpServletResponse response) {
                        request.getSession();
                        Cookies.set(request, response, "token", "value", Duration.ofDays(1));
                    }
                })
                .addMapping("/"));
        server.start();
        try {
            return Calls.raw("GET", "http://127.0.0.1:" + server.getPort() + "/", "", headers)
                    .headers()
                    .allValues("Set-Cookie");
        } finally {
            server.destroy();
        }
    }
}
