package proofplay.service.access;

import static proofplay.service.access.Authority.ANYONE;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessException;
import org.springframework.http.HttpHeaders;
import org.springframework.security.authentication.AnonymousAuthenticationToken;
import org.springframework.security.authentication.AuthenticationManager;
import org.springframework.security.authentication.AuthenticationServiceException;
import org.springframework.security.core.Authentication;
import org.springframework.security.web.authentication.AuthenticationConverter;
import org.springframework.security.web.authentication.preauth.PreAuthenticatedAuthenticationToken;

/** Authenticates the {@code Authorization} header. The holder of an unknown or lapsed token is a visitor. */
record BearerAuthentication(CallerLookup callers) implements AuthenticationConverter, AuthenticationManager {
    private static final String BEARER = "Bearer ";

    @Override
    public @Nullable Authentication convert(HttpServletRequest request) {
        String header = request.getHeader(HttpHeaders.AUTHORIZATION);
        return header != null && header.regionMatches(true, 0, BEARER, 0, BEARER.length())
                ? new PreAuthenticatedAuthenticationToken(
                        "", header.substring(BEARER.length()).strip())
                : null;
    }

    @Override
    public Authentication authenticate(Authentication claim) {
        try {
            return callers.byToken(String.valueOf(claim.getCredentials()))
                    .<Authentication>map(
                            caller -> new PreAuthenticatedAuthenticationToken(caller, null, caller.granted()))
                    .orElseGet(() -> new AnonymousAuthenticationToken(BEARER, "visitor", List.of(ANYONE)));
        } catch (DataAccessException e) {
            throw new AuthenticationServiceException("The token could not be looked up", e);
        }
    }
}
