package proofplay.service.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static proofplay.api.text.English.mark;

import com.nimbusds.jose.Algorithm;
import com.nimbusds.jwt.JWTParser;
import java.text.ParseException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.crypto.spec.SecretKeySpec;
import org.springframework.security.oauth2.client.oidc.authentication.OidcIdTokenDecoderFactory;
import org.springframework.security.oauth2.client.oidc.authentication.OidcIdTokenValidator;
import org.springframework.security.oauth2.client.registration.ClientRegistration;
import org.springframework.security.oauth2.jose.jws.JwsAlgorithm;
import org.springframework.security.oauth2.jose.jws.MacAlgorithm;
import org.springframework.security.oauth2.jose.jws.SignatureAlgorithm;
import org.springframework.security.oauth2.jwt.BadJwtException;
import org.springframework.security.oauth2.jwt.Jwt;
import org.springframework.security.oauth2.jwt.JwtValidators;
import org.springframework.security.oauth2.jwt.NimbusJwtDecoder;

/**
 * Checks OpenID Connect's ID tokens. Spring's own decoder takes RS256 alone, where providers also sign with elliptic curves, or with the client
 * secret. A published key is never used as a secret, so a token gains nothing by naming its algorithm.
 */
final class IdTokens {
    private static final List<String> ALGORITHMS = Stream.<JwsAlgorithm>concat(
                    Stream.of(SignatureAlgorithm.values()), Stream.of(MacAlgorithm.values()))
            .map(JwsAlgorithm::getName)
            .toList();

    /** HMAC pads a shorter key with zeros to its block size, which is at least this. Nimbus refuses a short key that has not been padded. */
    private static final int HMAC_BLOCK_BYTES = 64;

    private IdTokens() {}

    /** Refuses a provider that says it signs only in ways that cannot be checked. */
    static void requireCheckable(ClientRegistration registration) {
        if (registration.getProviderDetails().getConfigurationMetadata().get("id_token_signing_alg_values_supported")
                        instanceof List<?> offered
                && !offered.isEmpty()
                && offered.stream().map(String::valueOf).noneMatch(ALGORITHMS::contains)) {
            throw new IllegalArgumentException(mark(
                    "it signs ID tokens only with {0}. Have it use RS256, ES256 or HS256.",
                    offered.stream().limit(5).map(String::valueOf).collect(Collectors.joining(", "))));
        }
    }

    static Jwt decode(ClientRegistration registration, String token) {
        String algorithm = algorithmOf(token).getName();
        if (!ALGORITHMS.contains(algorithm)) {
            throw new IllegalArgumentException(
                    mark(
                            "its ID token is encrypted, or not signed in a way that can be checked. Have it use RS256, ES256 or HS256."));
        }
        MacAlgorithm mac = MacAlgorithm.from(algorithm);
        NimbusJwtDecoder decoder = mac == null ? withPublishedKeys(registration) : withClientSecret(registration, mac);
        decoder.setJwtValidator(
                JwtValidators.createDefaultWithValidators(List.of(new OidcIdTokenValidator(registration))));
        decoder.setClaimSetConverter(OidcIdTokenDecoderFactory.createDefaultClaimTypeConverter());
        return decoder.decode(token);
    }

    private static Algorithm algorithmOf(String token) {
        try {
            return JWTParser.parse(token).getHeader().getAlgorithm();
        } catch (ParseException e) {
            throw new BadJwtException("The ID token is malformed", e);
        }
    }

    private static NimbusJwtDecoder withPublishedKeys(ClientRegistration registration) {
        return NimbusJwtDecoder.withJwkSetUri(
                        Objects.requireNonNull(registration.getProviderDetails().getJwkSetUri()))
                .jwsAlgorithms(algorithms -> algorithms.addAll(List.of(SignatureAlgorithm.values())))
                .restOperations(ProviderHttp.client())
                .build();
    }

    /** The key is the secret's UTF-8, by OpenID Connect Core, section 10.1. */
    private static NimbusJwtDecoder withClientSecret(ClientRegistration registration, MacAlgorithm algorithm) {
        byte[] secret = registration.getClientSecret().getBytes(UTF_8);
        byte[] key = Arrays.copyOf(secret, Math.max(secret.length, HMAC_BLOCK_BYTES));
        return NimbusJwtDecoder.withSecretKey(
                        new SecretKeySpec(key, "HmacSHA" + algorithm.getName().substring(2)))
                .macAlgorithm(algorithm)
                .build();
    }
}
