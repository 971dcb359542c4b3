package proofplay.verifier;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.security.autoconfigure.actuate.web.servlet.EndpointRequest;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.AnonymousAuthenticationFilter;
import org.springframework.security.web.authentication.AuthenticationConverter;
import org.springframework.security.web.authentication.AuthenticationFilter;
import org.springframework.security.web.authentication.preauth.PreAuthenticatedAuthenticationToken;
import org.springframework.security.web.servlet.util.matcher.PathPatternRequestMatcher;
import org.springframework.security.web.util.matcher.NegatedRequestMatcher;
import org.springframework.security.web.util.matcher.OrRequestMatcher;
import org.springframework.security.web.util.matcher.RequestMatcher;
import proofplay.api.Json;
import proofplay.api.wire.Problem;

/** Who may call what, decided before a body is read. Every route is a POST that needs the platform's secret, and all else but health checks is denied. */
@Configuration(proxyBeanMethods = false)
class VerifierSecurity {
    @Bean
    SecurityFilterChain filterChain(HttpSecurity http, @Value("${proofplay.verifier.secret:}") String secret) {
        PathPatternRequestMatcher.Builder paths = PathPatternRequestMatcher.withDefaults();
        // The actuator's endpoints are on the management port, and match nowhere else.
        RequestMatcher open = new OrRequestMatcher(
                paths.matcher("/livez"), paths.matcher("/readyz"), EndpointRequest.toAnyEndpoint());
        return http.authorizeHttpRequests(requests -> requests.requestMatchers(HttpMethod.POST, "/*")
                        .hasAuthority(SecretAuthentication.PLATFORM)
                        .requestMatchers(open)
                        .permitAll()
                        .dispatcherTypeMatchers(DispatcherType.ERROR)
                        .permitAll()
                        .anyRequest()
                        .denyAll())
                .addFilterBefore(authentication(secret, open), AnonymousAuthenticationFilter.class)
                .exceptionHandling(refusals -> refusals.authenticationEntryPoint(VerifierSecurity::askForTheSecret))
                .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
                // No browser calls this service.
                .csrf(AbstractHttpConfigurer::disable)
                .headers(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable)
                .build();
    }

    private static AuthenticationFilter authentication(String secret, RequestMatcher open) {
        AuthenticationConverter header = request -> {
            String given = request.getHeader(HttpHeaders.AUTHORIZATION);
            return given == null ? null : new PreAuthenticatedAuthenticationToken("unknown", given);
        };
        AuthenticationFilter filter = new AuthenticationFilter(new SecretAuthentication(secret), header);
        filter.setRequestMatcher(new NegatedRequestMatcher(open));
        // The default would redirect, as after a sign-in form.
        filter.setSuccessHandler((request, response, caller) -> {});
        filter.setFailureHandler(VerifierSecurity::askForTheSecret);
        return filter;
    }

    private static void askForTheSecret(
            HttpServletRequest request, HttpServletResponse response, AuthenticationException cause)
            throws IOException {
        int status = HttpStatus.UNAUTHORIZED.value();
        response.setStatus(status);
        response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
        response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
        Problem problem = new Problem("Unauthorized", status, "This service needs the platform's secret.", null, null);
        Json.MAPPER.writeValue(response.getOutputStream(), problem);
    }
}
