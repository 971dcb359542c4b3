package proofplay.service.accounts;

import static proofplay.api.text.English.mark;

import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.springframework.security.oauth2.client.registration.ClientRegistration;
import org.springframework.security.oauth2.client.registration.ClientRegistrations;
import org.springframework.security.oauth2.core.AuthorizationGrantType;
import org.springframework.security.oauth2.core.ClientAuthenticationMethod;
import org.springframework.web.client.RestClientResponseException;
import proofplay.api.wire.site.Provider;
import proofplay.service.http.Addresses;

/** Where each kind of provider is asked, and for what. None is asked for an email address. */
final class ProviderEndpoints {
    private ProviderEndpoints() {}

    /** {@code discovery} fetches an OpenID Connect issuer's description of itself. */
    static ClientRegistration.Builder of(StoredProvider provider, Function<URI, Map<String, Object>> discovery) {
        String base = provider.address().replaceFirst("/+$", "");
        return provider.withCredentials(
                switch (provider.kind()) {
                    case OIDC -> described(provider, discover(base, discovery));
                    case DISCORD -> {
                        String site = base.isEmpty() ? "https://discord.com" : base;
                        yield plain(site + "/oauth2/authorize", site + "/api/oauth2/token", site + "/api/v10/users/@me")
                                .scope("identify");
                    }
                    // With an address, it is a GitHub Enterprise Server.
                    case GITHUB -> {
                        String site = base.isEmpty() ? "https://github.com" : base;
                        yield plain(
                                site + "/login/oauth/authorize",
                                site + "/login/oauth/access_token",
                                base.isEmpty() ? "https://api.github.com/user" : base + "/api/v3/user");
                    }
                });
    }

    /** Refuses a provider that says it knows its clients only in other ways, such as by their private keys. */
    static void requireTakesSecret(ClientRegistration registration) {
        if (registration.getProviderDetails().getConfigurationMetadata().get("token_endpoint_auth_methods_supported")
                        instanceof List<?> methods
                && !methods.isEmpty()
                && Stream.of("client_secret_basic", "client_secret_post", "none")
                        .noneMatch(methods::contains)) {
            throw new IllegalArgumentException(
                    mark("it takes no client secret. Have it allow client_secret_basic or client_secret_post."));
        }
    }

    /** The value of {@code prompt} that keeps a provider from passing someone through unseen. */
    static String prompt(Provider.Kind kind) {
        return switch (kind) {
            case OIDC -> "login";
            case DISCORD -> "consent";
            case GITHUB -> "select_account";
        };
    }

    private static Map<String, Object> discover(String issuer, Function<URI, Map<String, Object>> discovery) {
        String address = issuer + "/.well-known/openid-configuration";
        try {
            return discovery.apply(URI.create(address));
        } catch (RestClientResponseException answer) {
            throw new IllegalArgumentException(
                    mark(
                            "HTTP {0} from {1}. Check the issuer's address.",
                            answer.getStatusCode().value(), address),
                    answer);
        }
    }

    private static ClientRegistration.Builder described(StoredProvider provider, Map<String, Object> description) {
        String issuer = String.valueOf(description.get("issuer"));
        if (!issuer.replaceFirst("/+$", "").equals(provider.address().replaceFirst("/+$", ""))) {
            throw new IllegalArgumentException("it calls its issuer " + issuer);
        }
        Addresses.require(String.valueOf(description.get("authorization_endpoint")));
        boolean hasProfile =
                !(description.get("scopes_supported") instanceof List<?> scopes) || scopes.contains("profile");
        // One that signs with the client secret may publish no keys, but the parser insists on their address.
        Map<String, Object> complete = new HashMap<>(description);
        if (description.get("id_token_signing_alg_values_supported") instanceof List<?> algorithms
                && algorithms.contains("HS256")) {
            complete.putIfAbsent("jwks_uri", issuer);
        }
        return ClientRegistrations.fromOidcConfiguration(complete)
                .scope(hasProfile ? List.of("openid", "profile") : List.of("openid"));
    }

    private static ClientRegistration.Builder plain(String authorization, String token, String user) {
        return ClientRegistration.withRegistrationId("plain")
                .authorizationGrantType(AuthorizationGrantType.AUTHORIZATION_CODE)
                .clientAuthenticationMethod(ClientAuthenticationMethod.CLIENT_SECRET_POST)
                .authorizationUri(authorization)
                .tokenUri(token)
                .userInfoUri(user)
                .userNameAttributeName("id");
    }
}
