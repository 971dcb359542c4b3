package proofplay.verifier;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.util.List;
import org.springframework.security.authentication.AuthenticationManager;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.authority.SimpleGrantedAuthority;
import org.springframework.security.web.authentication.preauth.PreAuthenticatedAuthenticationToken;

/** Grants {@link #PLATFORM} to a caller whose {@code Authorization} header bears the platform's secret. */
final class SecretAuthentication implements AuthenticationManager {
    static final String PLATFORM = "PLATFORM";

    private static final int SHORTEST_SECRET = 16;

    private final byte[] expected;

    SecretAuthentication(String secret) {
        if (secret.length() < SHORTEST_SECRET) {
            throw new IllegalStateException("Set PROOFPLAY_VERIFIER_SECRET to at least " + SHORTEST_SECRET
                    + " characters, the same as level-service has.");
        }
        expected = ("Bearer " + secret).getBytes(UTF_8);
    }

    /** The claim's credentials are the header as it was sent. */
    @Override
    public Authentication authenticate(Authentication claim) {
        if (!MessageDigest.isEqual(String.valueOf(claim.getCredentials()).getBytes(UTF_8), expected)) {
            throw new BadCredentialsException("Not the platform's secret");
        }
        return new PreAuthenticatedAuthenticationToken(
                "level-service", null, List.of(new SimpleGrantedAuthority(PLATFORM)));
    }
}
