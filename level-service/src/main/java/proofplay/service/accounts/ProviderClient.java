package proofplay.service.accounts;

import static org.springframework.http.HttpStatus.FORBIDDEN;
import static org.springframework.http.HttpStatus.SERVICE_UNAVAILABLE;
import static org.springframework.http.HttpStatus.UNPROCESSABLE_CONTENT;
import static proofplay.api.text.English.mark;

import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.http.HttpStatus;
import org.springframework.http.converter.FormHttpMessageConverter;
import org.springframework.security.authentication.AuthenticationProvider;
import org.springframework.security.oauth2.client.authentication.OAuth2LoginAuthenticationProvider;
import org.springframework.security.oauth2.client.authentication.OAuth2LoginAuthenticationToken;
import org.springframework.security.oauth2.client.endpoint.RestClientAuthorizationCodeTokenResponseClient;
import org.springframework.security.oauth2.client.http.OAuth2ErrorResponseErrorHandler;
import org.springframework.security.oauth2.client.oidc.authentication.OidcAuthorizationCodeAuthenticationProvider;
import org.springframework.security.oauth2.client.oidc.userinfo.OidcUserService;
import org.springframework.security.oauth2.client.registration.ClientRegistration;
import org.springframework.security.oauth2.client.userinfo.DefaultOAuth2UserService;
import org.springframework.security.oauth2.core.OAuth2AuthenticationException;
import org.springframework.security.oauth2.core.endpoint.OAuth2AuthorizationExchange;
import org.springframework.security.oauth2.core.endpoint.OAuth2AuthorizationRequest;
import org.springframework.security.oauth2.core.endpoint.OAuth2AuthorizationResponse;
import org.springframework.security.oauth2.core.http.converter.OAuth2AccessTokenResponseHttpMessageConverter;
import org.springframework.security.oauth2.core.user.OAuth2User;
import org.springframework.stereotype.Component;
import org.springframework.web.client.RestClient;
import org.springframework.web.client.RestClientResponseException;
import org.springframework.web.client.RestTemplate;
import proofplay.api.Json;
import proofplay.api.text.MemberText;
import proofplay.api.wire.site.Provider;
import proofplay.rules.Fingerprint;
import proofplay.service.http.NetworkFault;
import proofplay.service.http.Refusal;
import tools.jackson.core.type.TypeReference;

/**
 * Speaks to providers, with Spring Security's OAuth2 client. The state, the nonce and PKCE's verifier are all derived from the sign-in's ticket, which
 * only the browser that began it holds, so none of them is stored.
 */
@Component
class ProviderClient {
    private static final int LONGEST_NAME = 100;
    private static final int LONGEST_SUBJECT = 255;

    /** A provider that is slow must not take every thread. */
    private final Semaphore places = new Semaphore(16);

    /** Who someone is at a provider: its lasting id for them, and a name to show. */
    record Person(String subject, String name) {}

    void check(StoredProvider provider) {
        ask(provider, UNPROCESSABLE_CONTENT, () -> {
            ClientRegistration registration = registration(provider, "/");
            IdTokens.requireCheckable(registration);
            ProviderEndpoints.requireTakesSecret(registration);
            return registration;
        });
    }

    /** Where to send the browser. With {@code insist}, the provider is asked to show its own page even to someone it knows. */
    String address(StoredProvider provider, String ticket, String returnTo, boolean insist) {
        return ask(
                provider,
                SERVICE_UNAVAILABLE,
                () -> request(registration(provider, returnTo), ticket)
                        .additionalParameters(
                                insist ? Map.of("prompt", ProviderEndpoints.prompt(provider.kind())) : Map.of())
                        .build()
                        .getAuthorizationRequestUri());
    }

    /** Trades the code that the browser came back with. */
    Person identify(StoredProvider provider, String ticket, String returnTo, String state, String code) {
        return ask(provider, FORBIDDEN, () -> {
            ClientRegistration registration = registration(provider, returnTo);
            OAuth2AuthorizationExchange exchange = new OAuth2AuthorizationExchange(
                    request(registration, ticket).build(),
                    OAuth2AuthorizationResponse.success(code)
                            .state(state)
                            .redirectUri(returnTo)
                            .build());
            OAuth2User user = (OAuth2User) Objects.requireNonNull(Objects.requireNonNull(login(provider.kind())
                            .authenticate(new OAuth2LoginAuthenticationToken(registration, exchange)))
                    .getPrincipal());
            String name = Stream.of("preferred_username", "username", "login", "nickname", "name")
                    .map(user.getAttributes()::get)
                    .filter(String.class::isInstance)
                    .map(text -> MemberText.tidyLine(text.toString()))
                    .filter(text -> !text.isEmpty()
                            && MemberText.fault(text, LONGEST_NAME).isEmpty())
                    .findFirst()
                    .orElse("");
            if (MemberText.fault(user.getName(), LONGEST_SUBJECT).isPresent()) {
                throw new IllegalArgumentException("its id for you is malformed");
            }
            return new Person(user.getName(), name);
        });
    }

    private static OAuth2AuthorizationRequest.Builder request(ClientRegistration registration, String ticket) {
        String nonce = Fingerprint.sha256("nonce " + ticket);
        String verifier = Fingerprint.sha256("verifier " + ticket);
        Map<String, Object> parameters =
                new HashMap<>(Map.of("code_challenge", challenge(verifier), "code_challenge_method", "S256"));
        if (registration.getScopes().contains("openid")) {
            parameters.put("nonce", challenge(nonce));
        }
        return OAuth2AuthorizationRequest.authorizationCode()
                .authorizationUri(
                        Objects.requireNonNull(registration.getProviderDetails().getAuthorizationUri()))
                .clientId(registration.getClientId())
                .redirectUri(registration.getRedirectUri())
                .scopes(registration.getScopes())
                .state(Fingerprint.sha256("state " + ticket))
                .additionalParameters(parameters)
                .attributes(Map.of("nonce", nonce, "code_verifier", verifier));
    }

    private static String challenge(String secret) {
        return Base64.getUrlEncoder()
                .withoutPadding()
                .encodeToString(HexFormat.of().parseHex(Fingerprint.sha256(secret)));
    }

    private static ClientRegistration registration(StoredProvider provider, String returnTo) {
        return ProviderEndpoints.of(
                        provider,
                        address -> Json.MAPPER.readValue(
                                Objects.toString(ProviderHttp.client().getForObject(address, String.class), ""),
                                new TypeReference<Map<String, Object>>() {}))
                .redirectUri(returnTo)
                .build();
    }

    private static AuthenticationProvider login(Provider.Kind kind) {
        RestClientAuthorizationCodeTokenResponseClient tokens = new RestClientAuthorizationCodeTokenResponseClient();
        RestTemplate forTokens = ProviderHttp.client();
        forTokens.setMessageConverters(
                List.of(new FormHttpMessageConverter(), new OAuth2AccessTokenResponseHttpMessageConverter()));
        forTokens.setErrorHandler(new OAuth2ErrorResponseErrorHandler());
        tokens.setRestClient(RestClient.create(forTokens));
        DefaultOAuth2UserService users = new DefaultOAuth2UserService();
        users.setRestOperations(ProviderHttp.client());
        if (kind != Provider.Kind.OIDC) {
            return new OAuth2LoginAuthenticationProvider(tokens, users);
        }
        OidcUserService people = new OidcUserService();
        people.setOauth2UserService(users);
        OidcAuthorizationCodeAuthenticationProvider login =
                new OidcAuthorizationCodeAuthenticationProvider(tokens, people);
        login.setJwtDecoderFactory(registration -> token -> IdTokens.decode(registration, token));
        return login;
    }

    private <T> T ask(StoredProvider provider, HttpStatus failure, Supplier<T> call) {
        if (!places.tryAcquire()) {
            throw new Refusal(
                            SERVICE_UNAVAILABLE, "Too many sign-ins are waiting for their provider. Try again shortly.")
                    .retryAfter(5);
        }
        try {
            return call.get();
        } catch (RuntimeException e) {
            LoggerFactory.getLogger(ProviderClient.class)
                    .warn("The provider {} failed: {}", provider.getId(), e.getMessage());
            throw new Refusal(failure, "Asking {0} failed: {1}", provider.name(), cause(e));
        } finally {
            places.release();
        }
    }

    /** Without anything that the other side wrote, which a visitor should not see. */
    private static String cause(RuntimeException e) {
        if (NestedExceptionUtils.getMostSpecificCause(e) instanceof ProviderHttp.Disallowed disallowed) {
            return String.valueOf(disallowed.getMessage());
        }
        return switch (e) {
            case OAuth2AuthenticationException refusal
            when refusal.getError().getErrorCode().matches("invalid_token_response|invalid_client") ->
                mark("it gave no token, so the site's client id or secret may be wrong");
            case OAuth2AuthenticationException refusal -> refusal.getError().getErrorCode();
            case RestClientResponseException answer ->
                "HTTP " + answer.getStatusCode().value();
            case IllegalArgumentException fault -> String.valueOf(fault.getMessage());
            default -> NetworkFault.of(e);
        };
    }
}
