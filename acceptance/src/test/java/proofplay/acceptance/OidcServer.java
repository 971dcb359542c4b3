package proofplay.acceptance;

import org.springframework.boot.Banner;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import proofplay.testing.Samples;

/** Spring Authorization Server on loopback, with one client and one user. */
@EnableAutoConfiguration
final class OidcServer {
    static final String USER = "vixen";
    static final String CLIENT = "lamp-club";
    static final String SECRET = "the club's secret";

    static ConfigurableApplicationContext start(int port, String returnTo) {
        String client = "spring.security.oauth2.authorizationserver.client.site.registration.";
        return new SpringApplicationBuilder(OidcServer.class)
                .bannerMode(Banner.Mode.OFF)
                .properties(
                        "server.address=127.0.0.1",
                        "server.port=" + port,
                        "logging.level.root=warn",
                        "spring.security.user.name=" + USER,
                        "spring.security.user.password=" + Samples.PASSWORD,
                        client + "client-id=" + CLIENT,
                        client + "client-secret={noop}" + SECRET,
                        client + "client-authentication-methods=client_secret_basic",
                        client + "authorization-grant-types=authorization_code",
                        client + "scopes=openid,profile",
                        client + "redirect-uris=" + returnTo)
                .run();
    }
}
